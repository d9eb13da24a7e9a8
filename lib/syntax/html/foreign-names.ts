// HTML's tokenizer lower-cases every name, and these get their capitals back in SVG and MathML.
// https://html.spec.whatwg.org/multipage/parsing.html#adjust-svg-attributes
import { SVG_NAMESPACE } from './elements.js';

function byLowerCase(names: string): Map<string, string> {
  return new Map(names.split(' ').map((name) => [name.toLowerCase(), name]));
}

const SVG_ELEMENTS = byLowerCase(
  'altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend ' +
    'feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting ' +
    'feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR ' +
    'feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight ' +
    'feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient ' +
    'radialGradient textPath',
);

const SVG_ATTRIBUTES = byLowerCase(
  'attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant ' +
    'edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength ' +
    'keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits ' +
    'markerWidth maskContentUnits maskUnits numOctaves pathLength patternContentUnits ' +
    'patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio ' +
    'primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures ' +
    'specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles ' +
    'surfaceScale systemLanguage tableValues targetX targetY textLength viewBox viewTarget ' +
    'xChannelSelector yChannelSelector zoomAndPan',
);

export function foreignElementName(name: string, namespace: string): string {
  return (namespace === SVG_NAMESPACE && SVG_ELEMENTS.get(name)) || name;
}

export function foreignAttributeName(name: string, namespace: string): string {
  if (namespace === SVG_NAMESPACE) return SVG_ATTRIBUTES.get(name) ?? name;
  return name === 'definitionurl' ? 'definitionURL' : name;
}
