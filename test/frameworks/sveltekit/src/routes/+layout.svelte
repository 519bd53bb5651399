<script>
  import 'scroll-story-elements';
  import 'scroll-story-elements/dist/scroll-story.css';

  const { children } = $props();
</script>

<nav style="position: fixed; z-index: 2"><a id="story" href="/">Story</a> <a id="about" href="/about/">About</a></nav>
{@render children()}
