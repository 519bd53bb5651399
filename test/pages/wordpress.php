<?php
// Filters standard input as WordPress filters a post. Its formatting functions need no database.
function _x($text) { return $text; }
function __($text) { return $text; }
$shortcode_tags = [];
require "$argv[1]/wp-includes/plugin.php";
require "$argv[1]/wp-includes/formatting.php";

// With a second argument, this is a post by someone who may not post any HTML they like, and that file is the theme's.
if (isset($argv[2])) {
  function get_option() { return 'UTF-8'; }
  function wp_allowed_protocols() { return ['http', 'https']; }
  require "$argv[1]/wp-includes/kses.php";
  require $argv[2];
  exit(wp_kses_post(stream_get_contents(STDIN)));
}

echo wpautop(wptexturize(stream_get_contents(STDIN)));
