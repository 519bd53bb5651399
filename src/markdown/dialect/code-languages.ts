/** The usual tags of a fence that holds code. */
const LANGUAGES = new Set(
  `bash c c# c++ clojure console cpp cs csharp css dart diff dockerfile elixir fortran go golang graphql haskell html
  java javascript js json jsx julia kotlin latex lisp lua matlab perl php powershell py python python3 r rb rs ruby rust
  sass scala scss sh shell sql svelte svg swift tex ts tsx typescript vue xml zsh`.split(/\s+/),
);

/** The first word of `js`, `js title="a.js"`, `{r}` or `{.js}`. */
const TAG = /^[{.\s]*(?<tag>[\w+#]+)(?![\w-])/;

/** The programming language that is named after a fence's marks, if one is. */
export function readCodeLanguage(info: string): string | undefined {
  const tag = TAG.exec(info)?.groups?.tag.toLowerCase();
  return tag && LANGUAGES.has(tag) ? tag : undefined;
}
