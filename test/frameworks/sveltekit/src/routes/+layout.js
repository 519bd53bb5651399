// Each route is rendered on the server, once, as the app is built.
export const prerender = true;
export const trailingSlash = 'always';
