import { ALL, expect, open, serve, until } from '../support/page.js';

describe('a chart', () => {
  it('shows no old values while a new file loads', async () => {
    const [first, second] = await Promise.all(
      ['Bergen,7', 'Oslo,3'].map((row) => serve(`Town,Rain\n${row}`, 'text/csv')),
    );
    const page = await open(`<scroll-chart src="${first}"></scroll-chart>`, { head: ALL });
    const pressRight = () =>
      page.part('scroll-chart', 'plot').dispatchEvent(new page.window.KeyboardEvent('keydown', { key: 'ArrowRight' }));
    const tip = page.part('scroll-chart', 'tooltip');
    await until(() => page.part('scroll-chart', 'bar'));
    pressRight();
    expect(tip.textContent).to.include('Bergen');

    page.$('scroll-chart').src = `${second}?delay=3000`;
    await until(() => !page.part('scroll-chart', 'bar'));
    expect(tip.textContent).to.equal('');
    pressRight();
    expect(tip.textContent).to.equal('');
  });

  it('follows its own highlight when it is disabled from the start', async () => {
    const table = '<table><tr><th>Town<th>Rain<tr><td>Bergen<td>7<tr><td>Oslo<td>3</table>';
    const page = await open(`<scroll-chart disabled highlight="Oslo">${table}</scroll-chart>`, { head: ALL });
    const chart = page.$('scroll-chart');
    const isLit = (bar) => page.opacity(bar) === 1 && page.opacity(bar.parentElement) === 1;
    const litBars = () => [...chart.shadowRoot.querySelectorAll('[part=bar]')].map(isLit).join();
    await until(() => litBars() === 'false,true', 3000);
    chart.highlight = 'Bergen';
    await until(() => litBars() === 'true,false', 3000);
  });
});
