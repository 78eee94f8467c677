// Stands in for Angular, so that the build does not need it. demo/frameworks/angular checks against the real one.
/* eslint-disable @typescript-eslint/no-unused-vars -- Angular's compiler reads these parameters. */
declare module '@angular/core' {
  export class ElementRef<Element> {
    nativeElement: Element;
  }
  export function inject<Value>(token: abstract new () => Value): Value;
  export function forwardRef(get: () => unknown): unknown;
  export const ɵɵFactoryTarget: { Directive: unknown };
  export function ɵɵngDeclareFactory(declaration: object): unknown;
  export function ɵɵngDeclareDirective(declaration: object): unknown;
  export type ɵɵFactoryDeclaration<Type, Dependencies> = unknown;
  export type ɵɵDirectiveDeclaration<Type, Selector, Name, Inputs, Outputs, Queries, Slots, Standalone> = unknown;
}

declare module '@angular/forms' {
  export const NG_VALUE_ACCESSOR: unknown;
  export const NG_VALIDATORS: unknown;
  export interface ControlValueAccessor {
    writeValue(value: unknown): void;
  }
  export interface AbstractControl<Value> {
    value: Value;
  }
  export type ValidationErrors = Record<string, unknown>;
  export interface Validator {
    validate(control: AbstractControl<never>): ValidationErrors | null;
  }
  export class CheckboxRequiredValidator {
    static ɵfac: unknown;
    static ɵdir: unknown;
  }
}
