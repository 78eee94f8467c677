import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { ROVING_FORMS } from 'roving-elements/angular.js';

@Component({
  selector: 'app-pizza',
  imports: [ReactiveFormsModule, ROVING_FORMS, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './pizza.html',
})
export class Pizza {
  mustAgree = true;

  order = new FormGroup({
    agreed: new FormControl(false),
    toppings: new FormControl<string[]>([], Validators.required),
    hot: new FormControl(true),
    way: new FormControl('collect'),
  });
}
