// A button with `data-copy` copies the text of the element after it.
for (const button of document.querySelectorAll('[data-copy]')) {
  const source = button.nextElementSibling;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(source.value ?? source.textContent);
      button.textContent = 'Copied';
    } catch {
      // The clipboard is closed to pages served over plain HTTP.
      if (source.select) source.select();
      else getSelection().selectAllChildren(source);
      button.textContent = 'Now press Ctrl+C';
    }
  });
  button.addEventListener('blur', () => (button.textContent = 'Copy'));
}
