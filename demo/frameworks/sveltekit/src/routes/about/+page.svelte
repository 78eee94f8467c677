<a id="home" href="/">Back to the settings</a>
