import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { ROVING_FORMS } from 'roving-elements/angular.js';

@Component({
  selector: 'app-delivery',
  imports: [ReactiveFormsModule, ROVING_FORMS, JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './delivery.html',
})
export class Delivery {
  order = inject(NonNullableFormBuilder).group({ express: true, adult: false, days: [['mon']] });
  mostDays = 2;
  orders = 0;

  get state() {
    return { ...this.order.value, orders: this.orders, errors: this.order.controls.days.errors };
  }

  send() {
    if (this.order.valid) this.orders++;
  }
}
