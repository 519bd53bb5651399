import { createSSRApp, h } from 'vue';
import { createRouter, RouterLink, RouterView, type RouterHistory } from 'vue-router';
import Story from './Story.vue';

export async function createApp(history: RouterHistory) {
  const About = { render: () => h(RouterLink, { id: 'return', to: '/' }, () => 'Story') };
  const router = createRouter({
    history,
    routes: [
      { path: '/', component: Story },
      { path: '/about', component: About },
    ],
  });
  const app = createSSRApp(RouterView).use(router);
  await router.replace('/');
  return app;
}
