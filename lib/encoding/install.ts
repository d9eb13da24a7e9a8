// Importing this gives the whole program the legacy encodings. `soxtree/lite` does not import it.
import { legacy } from './codec.js';
import { legacyCodec } from './legacy-codecs.js';

legacy.codecFor = legacyCodec;
