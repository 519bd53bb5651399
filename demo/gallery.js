for (const button of document.querySelectorAll('.source button')) {
  const code = button.nextElementSibling;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // The clipboard is closed to pages served over plain HTTP.
      getSelection().selectAllChildren(code);
      button.textContent = 'Now press Ctrl+C';
    }
  });
  button.addEventListener('blur', () => (button.textContent = 'Copy'));
}
