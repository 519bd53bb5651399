<script>
  const names = ['a', 'b', 'c'];
  const loader = () => new ImageData(4, 4);
</script>

<h1>A story</h1>
<scroll-story layout="stage-right">
  {#each names as name (name)}<div slot="stage" data-step={name}>Picture {name}</div>{/each}
  {#each names as name (name)}<scroll-step {name}><p>Step {name}</p></scroll-step>{/each}
</scroll-story>
<frame-sequence src="made-##.png" frames="5" scroll-length="400vh" {loader}></frame-sequence>
<footer>The end</footer>
