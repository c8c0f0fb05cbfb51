import { h, type VNode } from "vue";

/** One that cannot be used stays focusable, so that a keyboard does not lose its place. */
export function button(label: string, act: (event: MouseEvent) => unknown, usable = true): VNode {
  const onClick = (event: MouseEvent): unknown => usable && act(event);
  return h("button", { type: "button", class: "action", "aria-disabled": !usable, onClick }, label);
}

/** Radio buttons in a row. The legend must be the only one of its wording on the page. */
export function choice<Value>(
  legend: string,
  options: readonly (readonly [value: Value, label: string])[],
  chosen: Value,
  choose: (value: Value) => void,
): VNode {
  const radios = options.map(([value, label]) => {
    const onChange = (): void => choose(value);
    const radio = h("input", { type: "radio", name: legend, checked: value === chosen, onChange });
    return h("label", { key: label }, [radio, h("span", label)]);
  });
  return h("fieldset", { class: "choice" }, [h("legend", legend), h("div", radios)]);
}
