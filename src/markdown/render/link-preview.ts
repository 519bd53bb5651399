// The tags from which other sites make a preview of a link to the story.
import { openTag } from '../html.js';
import type { RenderContext } from './context.js';
import { isStoryFile, resolveUrl } from './urls.js';

function metaTag(name: string, content: string | undefined): string {
  if (!content) return '';
  return openTag('meta', name.startsWith('og:') ? { property: name, content } : { name, content });
}

/** The URL stays as it is if the page's address is not a full one. */
function absoluteUrl(url: string, pageUrl: string): string {
  try {
    return new URL(url, pageUrl).href;
  } catch {
    return url;
  }
}

function previewImageUrl(context: RenderContext): string | undefined {
  const { image, url: pageUrl } = context.story;
  if (!image) return undefined;

  // A preview needs a picture's full address, which a page that holds its own pictures does not have.
  if (isStoryFile(image.src) && context.isInline) return undefined;
  const url = isStoryFile(image.src) ? resolveUrl(image, context) : image.src;
  return url && pageUrl ? absoluteUrl(url, pageUrl) : url;
}

export function renderLinkPreview(context: RenderContext): string[] {
  const { title, description, url } = context.story;
  const imageUrl = previewImageUrl(context);
  return [
    metaTag('description', description),
    metaTag('og:type', 'article'),
    metaTag('og:title', title),
    metaTag('og:description', description),
    metaTag('og:url', url),
    metaTag('og:image', imageUrl),
    metaTag('twitter:card', imageUrl ? 'summary_large_image' : 'summary'),
  ];
}
