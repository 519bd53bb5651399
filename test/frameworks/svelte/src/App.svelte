<script lang="ts">
  import Story from './Story.svelte';

  let route = $state('');
</script>

<svelte:window onhashchange={() => (route = location.hash)} />
{#if route === '#about'}<a id="return" href="#story">Story</a>{:else}<Story />{/if}
