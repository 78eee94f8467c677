import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet, withHashLocation } from '@angular/router';
import 'roving-elements';
import { Settings } from './settings';

@Component({ imports: [RouterLink], template: '<a id="home" routerLink="/">Back to the settings</a>' })
class About {}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const routes = [
  { path: '', component: Settings },
  { path: 'about', component: About },
];

void bootstrapApplication(App, { providers: [provideRouter(routes, withHashLocation())] });
