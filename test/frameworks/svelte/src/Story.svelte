<script lang="ts">
  import 'scroll-story-elements';

  let names = $state(['a', 'b', 'c']);
  let offset = $state(0.5);
  let current = $state('');
  const loader = () => new ImageData(4, 4);
</script>

<nav>
  <button id="reverse" onclick={() => names.reverse()}>Reverse</button>
  <button id="add" onclick={() => names.unshift('new')}>Add</button>
  <button id="offset" onclick={() => (offset = 0)}>Offset</button>
  <a id="leave" href="#about">About</a>
  <output>{current}</output>
</nav>
<scroll-story layout="stage-left" {offset} disabled={false} onscroll-story-change={(event) => (current = event.detail.name)}>
  {#each names as name (name)}<p slot="stage" data-step={name}>{name}</p>{/each}
  {#each names as name (name)}<scroll-step {name}>{name}</scroll-step>{/each}
</scroll-story>
<plx-layer from="opacity: {offset}" to="opacity: {offset}" play-once>Layer</plx-layer>
<frame-sequence src="made-##.png" frames={5} {loader}></frame-sequence>
