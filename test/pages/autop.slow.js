import { autop } from '@wordpress/autop';
import { testWordPress } from '../support/wordpress.js';

testWordPress(autop);
