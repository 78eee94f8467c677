import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { ROVING_FORMS } from 'roving-elements/angular.js';
import { Delivery } from './delivery';
import { Pizza } from './pizza';

@Component({
  imports: [FormsModule, ROVING_FORMS, JsonPipe, RouterLink, Pizza, Delivery],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './settings.html',
})
export class Settings {
  terms = false;
  files = ['a.pdf'];
  sent = '';
  tasks = ['Wash', 'Cook', 'Shop'];
  fruits = ['Apple', 'Pear'];
  fruit = '';
  bold = false;
  size = 'small';
  details = false;
  more = false;

  send(form: HTMLFormElement) {
    this.sent = [...new FormData(form)].map(([name, value]) => `${name}=${value}`).join('&');
  }
}
