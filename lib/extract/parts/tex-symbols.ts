// What TeX calls the characters of a formula. Any other character is written as it is.

/** Reads a list of characters that are each followed by the name of their command. */
function commandsOf(list: string): Map<string, string> {
  return new Map(list.split(' ').map((entry) => [entry[0], `\\${entry.slice(1)} `]));
}

/** Each command ends in a space, so that no letter can join it. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...commandsOf(
    'αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ' +
      'λlambda μmu µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi ' +
      'χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ' +
      '±pm ∓mp ×times ÷div ⋅cdot ·cdot ∘circ ∙bullet ⋆star ⊕oplus ⊗otimes ⊙odot ∖setminus ' +
      '∩cap ∪cup ∧wedge ∨vee ¬neg ≤leq ≥geq ≠neq ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ' +
      '≪ll ≫gg ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊥perp ⊤top ∥parallel ∣mid ' +
      '→to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ↑uparrow ' +
      '↓downarrow ⟶longrightarrow ⟹Longrightarrow ⟺Longleftrightarrow ∑sum ∏prod ∐coprod ∫int ' +
      '∬iint ∭iiint ∮oint ⋂bigcap ⋃bigcup ∞infty ∂partial ∇nabla ∀forall ∃exists ∅emptyset ' +
      'ℏhbar ℓell ℵaleph ∠angle †dagger ′prime …ldots ⋯cdots ⋮vdots ⋱ddots ⟨langle ⟩rangle ' +
      '⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖Vert \\backslash ~sim',
  ),
  ...Array.from('{}#$%&_', (sign) => [sign, `\\${sign}`] as const),
  ...Array.from('\u2061\u2062\u2063\u2064\u200b', (invisible) => [invisible, ''] as const),
  ['−', '-'],
  ['∗', '*'],
  ['^', '\\hat{}'],
]);

/** The signs that stand over or under something as its accent. */
export const ACCENTS = {
  mover: commandsOf(
    '^hat ˆhat \u0302hat ~tilde ˜tilde \u0303tilde ¯overline ‾overline ―overline _overline ' +
      'ˉbar →vec \u20d7vec ˙dot ¨ddot ˇcheck ˘breve ´acute `grave ⏞overbrace',
  ),
  munder: commandsOf('_underline ¯underline ‾underline ―underline \u0332underline ⏟underbrace'),
};

/** The values of `mathvariant`. */
export const FONTS: ReadonlyMap<string, string> = new Map([
  ['bold', 'mathbf'],
  ['bold-italic', 'boldsymbol'],
  ['double-struck', 'mathbb'],
  ['script', 'mathcal'],
  ['fraktur', 'mathfrak'],
  ['sans-serif', 'mathsf'],
  ['monospace', 'mathtt'],
]);

export const FUNCTION_NAME =
  /^(?:arc(?:sin|cos|tan)|(?:sin|cos|tan|cot)h?|sec|csc|exp|ln|lg|log|lim|max|min|sup|inf|det|dim|gcd|ker|deg|arg)$/;

/** What takes its limits as `_` and `^`, though they stand under and over it. */
export const TAKES_LIMITS =
  /^\\(?:sum|prod|coprod|i+nt|oint|big\w+|lim|max|min|sup|inf|(?:over|under)brace)\b/;
