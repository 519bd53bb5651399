import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { Story } from './story';

@Component({ imports: [RouterLink], template: '<a id="return" routerLink="/">Story</a>' })
class About {}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const routes = [
  { path: '', component: Story },
  { path: 'about', component: About },
];
void bootstrapApplication(App, { providers: [provideRouter(routes)] });
