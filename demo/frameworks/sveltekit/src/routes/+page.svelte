<script lang="ts">
  let terms = $state(false);
  let files = $state(['a.pdf']);
  let sent = $state('');
  let tasks = $state(['Wash', 'Cook', 'Shop']);
  let fruits = $state.raw(['Apple', 'Pear']);
  let fruit = $state('');
  let bold = $state(false);
  let size = $state('small');
  let details = $state(false);
  let more = $state(false);

  function send(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    sent = [...new FormData(event.currentTarget)].map(([name, value]) => `${name}=${value}`).join('&');
  }
</script>

<form onsubmit={send}>
  <aria-checkbox id="terms" name="terms" required checked={terms} onchange={(e) => (terms = e.currentTarget.checked)}>
    I accept the terms
  </aria-checkbox>
  <checkbox-group label="Files" name="files" value={files} onvalue-change={(e) => (files = e.value)}>
    <aria-checkbox id="all" select-all>All files</aria-checkbox>
    {#each ['a.pdf', 'b.png', 'c.txt'] as file (file)}
      <aria-checkbox value={file}>{file}</aria-checkbox>
    {/each}
  </checkbox-group>
  <button id="only-text" type="button" onclick={() => (files = ['c.txt'])}>Only text</button>
  <button id="send">Send</button>
  <app-tooltip for="send">Sends the form</app-tooltip>
</form>

<menu-button id="tasks" label="Tasks" keep-open>
  {#each tasks as task (task)}
    <!-- svelte-ignore a11y_no_static_element_interactions -->
    <menu-item
      onchoose={() => tasks.reverse()}
      onkeydown={({ key }) => key === 'Delete' && tasks.splice(tasks.indexOf(task), 1)}
    >
      {task}
    </menu-item>
  {/each}
  <menu-item onchoose={() => tasks.push(`Task ${tasks.length + 1}`)}>Add</menu-item>
</menu-button>

<menu-button id="fruit" label="Fruit" keepOpen={fruits.length > 5}>
  <menu-data items={fruits} onchoose={(e) => (fruit = e.value)}></menu-data>
</menu-button>
<button id="add-fruit" onclick={() => (fruits = [...fruits, 'Plum'])}>Add a fruit</button>

<menu-button id="format" label="Format">
  <menu-item-checkbox checked={bold} onchange={(e) => (bold = e.currentTarget.checked)}>Bold</menu-item-checkbox>
  {#each ['small', 'large'] as each (each)}
    <menu-item-radio checked={size === each} onchange={() => (size = each)}>{each}</menu-item-radio>
  {/each}
</menu-button>

<button id="info">Details</button>
<fixed-popover for="info" open={details} onopen={() => (details = true)} onclose={() => (details = false)}>
  <button id="done" onclick={() => (details = false)}>Done</button>
  <a id="about" href="/about">About</a>
</fixed-popover>
<button id="show-details" onclick={() => (details = true)}>Show the details</button>

<button id="toggle" onclick={() => (more = !more)}>More</button>
<css-transition open={more}><p id="more">There is more.</p></css-transition>

<pre id="state">{JSON.stringify({ terms, files, sent, fruit, bold, size, details })}</pre>
