import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(scroll-|frame-sequence$|plx-layer$)/.test(tag);

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
