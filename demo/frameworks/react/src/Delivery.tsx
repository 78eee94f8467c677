import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { AriaCheckbox, CheckboxGroup } from 'roving-elements/react.js';

export function Delivery() {
  const defaultValues = { express: true, adult: false, days: ['mon'] };
  const { register, control, handleSubmit, reset, watch } = useForm({ defaultValues });
  const [orders, setOrders] = useState(0);

  return (
    <form id="delivery" onSubmit={handleSubmit(() => setOrders(orders + 1))}>
      <AriaCheckbox id="express" switch uncheckedValue="no" {...register('express')}>
        Express
        <span slot="description">Comes tomorrow</span>
      </AriaCheckbox>
      <AriaCheckbox id="adult" required {...register('adult')}>
        I am an adult
        <span slot="error">Only adults can order.</span>
      </AriaCheckbox>
      <Controller
        name="days"
        control={control}
        render={({ field: { onChange, ...field } }) => (
          <CheckboxGroup id="days" label="Days" min={1} max={2} {...field} onValueChange={(e) => onChange(e.value)}>
            {['mon', 'tue', 'wed'].map((day) => (
              <AriaCheckbox key={day} value={day}>
                {day}
              </AriaCheckbox>
            ))}
            <span slot="error">Choose one day or two.</span>
          </CheckboxGroup>
        )}
      />
      <button id="deliver">Deliver</button>
      <button id="start-over" type="button" onClick={() => reset()}>
        Start over
      </button>
      <pre id="delivery-state">{JSON.stringify({ ...watch(), orders })}</pre>
    </form>
  );
}
