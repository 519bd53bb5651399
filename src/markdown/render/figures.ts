import { blockTag, openTag, tag, textTag } from '../html.js';
import type { Figure, Picture } from '../model.js';
import type { RenderContext } from './context.js';
import { resolveUrl } from './urls.js';

/** A plain picture is shown as a figure with no caption. */
type FigureOrPicture = Picture & Partial<Figure>;

function imageStyle({ style = '' }: FigureOrPicture, height: number | undefined): string | undefined {
  const declarations = [style.replace(/;$/, ''), height && `height: ${height}vh`];
  return declarations.filter(Boolean).join('; ') || undefined;
}

function renderCaption({ credit, caption }: FigureOrPicture, { story }: RenderContext): string {
  const creditHtml = story.hasCredits ? textTag('small', {}, credit) : '';
  const html = creditHtml + textTag('span', {}, caption);
  return html ? tag('figcaption', {}, html) : '';
}

/** `height` is in vh. Without it, the picture keeps its own. */
export function renderFigure(figure: FigureOrPicture, context: RenderContext, height?: number): string {
  const image = openTag('img', {
    src: resolveUrl(figure, context),
    alt: figure.alt,
    style: imageStyle(figure, height),
  });
  return blockTag('figure', {}, image, renderCaption(figure, context));
}

export function renderFigures(figures: FigureOrPicture[], context: RenderContext, height?: number): string {
  const children = figures.map((figure) => renderFigure(figure, context, height));
  return blockTag('div', { class: 'story-figures' }, children);
}
