/**
 * Directives for Angular's forms. `ɵfac` and `ɵdir` are partial declarations: the stable format of Angular libraries,
 * which an app's build links ahead of time. Its linker reads them as text, so each must stay a literal.
 */
/* eslint-disable @typescript-eslint/no-empty-object-type -- Angular's compiler reads `{}` as no inputs or outputs. */
import * as core from '@angular/core';
import {
  CheckboxRequiredValidator,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import type { AriaCheckboxElement } from '../elements/checkbox/aria-checkbox.js';
import type { CheckboxGroupElement } from '../elements/checkbox/checkbox-group.js';
import type { MenuItemRadioElement } from '../elements/menu/items/menu-item-radio.js';

abstract class Accessor<Host extends HTMLElement & { disabled: boolean }> implements ControlValueAccessor {
  protected readonly element = core.inject(core.ElementRef<Host>).nativeElement;
  protected onChange?: (value: unknown) => void;
  #onTouched?: () => void;

  abstract writeValue(value: unknown): void;

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.element.disabled = isDisabled;
  }

  /** Focus that moves within a group has not left it. */
  protected left({ relatedTarget }: FocusEvent): void {
    if (!this.element.contains(relatedTarget as Node | null)) this.#onTouched?.();
  }
}

/** Binds a checkbox, a checkbox item or a switch item to a boolean. */
export class CheckboxAccessor extends Accessor<HTMLElement & Pick<AriaCheckboxElement, 'checked' | 'disabled'>> {
  writeValue(value: unknown): void {
    this.element.checked = !!value;
  }

  protected changed(): void {
    this.onChange?.(this.element.checked);
  }

  static ɵfac: core.ɵɵFactoryDeclaration<CheckboxAccessor, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  });

  static ɵdir: core.ɵɵDirectiveDeclaration<
    CheckboxAccessor,
    'aria-checkbox, menu-item-checkbox, menu-item-switch',
    never,
    {},
    {},
    never,
    never,
    true
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxAccessor,
    isStandalone: true,
    selector: 'aria-checkbox, menu-item-checkbox, menu-item-switch',
    host: { listeners: { change: 'changed()', focusout: 'left($event)' } },
    providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: core.forwardRef(() => CheckboxAccessor), multi: true }],
  });
}

/** Binds a group to the array of its checked values. */
export class CheckboxGroupAccessor extends Accessor<CheckboxGroupElement> {
  writeValue(value: readonly string[] | null): void {
    this.element.value = value;
  }

  protected changed(): void {
    this.onChange?.(this.element.value);
  }

  static ɵfac: core.ɵɵFactoryDeclaration<CheckboxGroupAccessor, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxGroupAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  });

  static ɵdir: core.ɵɵDirectiveDeclaration<CheckboxGroupAccessor, 'checkbox-group', never, {}, {}, never, never, true> =
    core.ɵɵngDeclareDirective({
      minVersion: '14.0.0',
      version: '21.0.0',
      ngImport: core,
      type: CheckboxGroupAccessor,
      isStandalone: true,
      selector: 'checkbox-group',
      host: { listeners: { 'value-change': 'changed()', focusout: 'left($event)' } },
      providers: [
        { provide: NG_VALUE_ACCESSOR, useExisting: core.forwardRef(() => CheckboxGroupAccessor), multi: true },
      ],
    });
}

/** Binds radio items that share a control to the `value` of the one that is checked. */
export class RadioItemAccessor extends Accessor<MenuItemRadioElement> {
  writeValue(value: unknown): void {
    this.element.checked = value != null && String(value) === this.element.value;
  }

  protected changed(): void {
    this.onChange?.(this.element.value);
  }

  static ɵfac: core.ɵɵFactoryDeclaration<RadioItemAccessor, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: RadioItemAccessor,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  });

  static ɵdir: core.ɵɵDirectiveDeclaration<RadioItemAccessor, 'menu-item-radio', never, {}, {}, never, never, true> =
    core.ɵɵngDeclareDirective({
      minVersion: '14.0.0',
      version: '21.0.0',
      ngImport: core,
      type: RadioItemAccessor,
      isStandalone: true,
      selector: 'menu-item-radio',
      host: { listeners: { change: 'changed()', focusout: 'left($event)' } },
      providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: core.forwardRef(() => RadioItemAccessor), multi: true }],
    });
}

/** Makes `required` on a checkbox mean that it is checked. Angular's own validator would accept `false`. */
export class CheckboxRequired extends CheckboxRequiredValidator {
  static override ɵfac: core.ɵɵFactoryDeclaration<CheckboxRequired, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxRequired,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  });

  static override ɵdir: core.ɵɵDirectiveDeclaration<
    CheckboxRequired,
    'aria-checkbox[required]',
    never,
    {},
    {},
    never,
    never,
    true
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxRequired,
    isStandalone: true,
    selector: 'aria-checkbox[required]',
    usesInheritance: true,
    providers: [{ provide: NG_VALIDATORS, useExisting: core.forwardRef(() => CheckboxRequired), multi: true }],
  });
}

type Limit = number | string | null | undefined;

/** Gives a group's `min` and `max` to its control, since Angular's forms switch off the browser's validation. */
export class CheckboxGroupLimits implements Validator {
  readonly #group = core.inject(core.ElementRef<CheckboxGroupElement>).nativeElement;
  #onChange?: () => void;

  set min(count: Limit) {
    this.#limit('min', count);
  }

  set max(count: Limit) {
    this.#limit('max', count);
  }

  /** Counts the control's value, as the members may not have been rendered yet. */
  validate({ value }: AbstractControl<readonly string[] | null>): ValidationErrors | null {
    const { min = 0, max = Infinity } = this.#group;
    const actual = value?.length ?? 0;
    if (actual < min) return { min: { min, actual } };
    return actual > max ? { max: { max, actual } } : null;
  }

  registerOnValidatorChange(onChange: () => void): void {
    this.#onChange = onChange;
  }

  /** Angular gives a binding to the directive that has such an input, and no longer to the element. */
  #limit(name: 'min' | 'max', count: Limit): void {
    Object.assign(this.#group, { [name]: count });
    this.#onChange?.();
  }

  static ɵfac: core.ɵɵFactoryDeclaration<CheckboxGroupLimits, never> = core.ɵɵngDeclareFactory({
    minVersion: '12.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxGroupLimits,
    deps: [],
    target: core.ɵɵFactoryTarget.Directive,
  });

  static ɵdir: core.ɵɵDirectiveDeclaration<
    CheckboxGroupLimits,
    'checkbox-group[min], checkbox-group[max]',
    never,
    { min: { alias: 'min'; required: false }; max: { alias: 'max'; required: false } },
    {},
    never,
    never,
    true
  > = core.ɵɵngDeclareDirective({
    minVersion: '14.0.0',
    version: '21.0.0',
    ngImport: core,
    type: CheckboxGroupLimits,
    isStandalone: true,
    selector: 'checkbox-group[min], checkbox-group[max]',
    inputs: { min: 'min', max: 'max' },
    providers: [{ provide: NG_VALIDATORS, useExisting: core.forwardRef(() => CheckboxGroupLimits), multi: true }],
  });
}

/** All the directives, for a component's `imports`. */
export const ROVING_FORMS = [
  CheckboxAccessor,
  CheckboxGroupAccessor,
  RadioItemAccessor,
  CheckboxRequired,
  CheckboxGroupLimits,
] as const;
