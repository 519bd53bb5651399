<script setup lang="ts">
import { ref } from 'vue';
import 'scroll-story-elements';

const names = ref(['a', 'b', 'c']);
const offset = ref(0.5);
const current = ref('');
const loader = () => new ImageData(4, 4);
</script>

<template>
  <nav>
    <button id="reverse" @click="names.reverse()">Reverse</button>
    <button id="add" @click="names.unshift('new')">Add</button>
    <button id="offset" @click="offset = 0">Offset</button>
    <RouterLink id="leave" to="/about">About</RouterLink>
    <output>{{ current }}</output>
  </nav>
  <scroll-story
    layout="stage-left"
    :offset="offset"
    :disabled="false"
    @scroll-story-change="current = $event.detail.name"
  >
    <p v-for="name in names" :key="name" slot="stage" :data-step="name">{{ name }}</p>
    <scroll-step v-for="name in names" :key="name" :name="name">{{ name }}</scroll-step>
  </scroll-story>
  <plx-layer :from="`opacity: ${offset}`" :to="`opacity: ${offset}`" play-once>Layer</plx-layer>
  <frame-sequence src="made-##.png" :frames="5" :loader.prop="loader"></frame-sequence>
</template>
