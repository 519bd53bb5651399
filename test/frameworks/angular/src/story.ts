import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import 'scroll-story-elements';

@Component({
  imports: [RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <nav>
      <button id="reverse" (click)="names.set(names().slice().reverse())">Reverse</button>
      <button id="add" (click)="names.set(['new'].concat(names()))">Add</button>
      <button id="offset" (click)="offset.set(0)">Offset</button>
      <a id="leave" routerLink="/about">About</a>
      <output>{{ current() }}</output>
    </nav>
    <scroll-story layout="stage-left" [offset]="offset()" [disabled]="false" (scroll-story-change)="current.set($event.detail.name)">
      @for (name of names(); track name) {
        <p slot="stage" [attr.data-step]="name">{{ name }}</p>
      }
      @for (name of names(); track name) {
        <scroll-step [name]="name">{{ name }}</scroll-step>
      }
    </scroll-story>
    <plx-layer [from]="'opacity: ' + offset()" [to]="'opacity: ' + offset()" [playOnce]="true">Layer</plx-layer>
    <frame-sequence src="made-##.png" [frames]="5" [loader]="loader" />
  `,
})
export class Story {
  names = signal(['a', 'b', 'c']);
  offset = signal(0.5);
  current = signal('');
  loader = () => new ImageData(4, 4);
}
