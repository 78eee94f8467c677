import { AppTooltip, AriaCheckbox } from 'roving-elements/react.js';
import { Settings } from './settings';

// A server component can render the components itself, as long as it passes no function.
export default function Page() {
  return (
    <main>
      <Settings />
      <AriaCheckbox id="news" name="news" defaultChecked>
        Send me news
      </AriaCheckbox>
      <AppTooltip for="news">Once a month</AppTooltip>
    </main>
  );
}
