// A Rollup plugin that lets the minifier drop the parts of Lit that the core script can never reach.

/** For each of Lit's files, expressions and what they always are here, and methods that nothing calls. */
const KNOWN_VALUES = {
  'css-tag.js': [
    // Every supported browser adopts style sheets.
    [/\w+\.ShadowRoot&&.*?CSSStyleSheet\.prototype/, 'true'],
    // Only the `css` tag makes a style sheet.
    [/\w+!==\w+(?=\)throw Error\("CSSResult is not constructable)/, 'false'],
    // Each `css` tag is evaluated once, so its sheet needs no cache.
    [/void 0!==(\w+)&&1===\1\.length/, 'false'],
    // The build refuses a style sheet with an interpolation.
    [/1===\w+\.length(?=\?)/, 'true'],
  ],
  'reactive-element.js': [
    [/\w+\.reactiveElementPolyfillSupport/, 'undefined'],
    // Options are declared in `properties`, never by decorators.
    [/null!==\w+(?=\)\{const \w+=litPropertyMetadata)/, 'false'],
    // No option has a default, or an accessor from before Lit's.
    [/this\.prototype\.hasOwnProperty\(\w+\)(?=&&\(\(\w+=Object\.create)/, 'false'],
    [/\w+\.useDefault(?=&&)/, 'false'],
    [/\w+(?=&&!\(this\._\$Ej)/, 'false'],
    [/\w+\.size>0(?=\)for\(const\[\w+,\w+\]of \w+\)\{const\{wrapped)/, 'false'],
    // Every element defines its own accessors.
    [/!\w+\.noAccessor/, 'false'],
    [/static getPropertyDescriptor\(.*?enumerable:!0\}\}/, ''],
    // Every attribute brings its own converter, and only the default one uses Trusted Types.
    [/\{toAttribute\(.*?return \w+\}\}/, '{}'],
    [/\w+\.trustedTypes/, 'undefined'],
  ],
};

export const trimLit = {
  name: 'trim-lit',
  transform(code, id) {
    const file = /@lit[\\/]reactive-element[\\/](.*)/.exec(id)?.[1];
    return KNOWN_VALUES[file]?.reduce((text, [pattern, value]) => {
      if (!pattern.test(text)) this.error(`Lit's ${file} no longer holds ${pattern}. Update scripts/trim-lit.js.`);
      return text.replace(pattern, value);
    }, code);
  },
};
