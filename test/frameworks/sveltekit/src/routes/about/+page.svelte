<h1 id="about-page">About</h1>
