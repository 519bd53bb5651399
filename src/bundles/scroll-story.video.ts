import '../video.js';
