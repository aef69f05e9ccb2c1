//! Keeping a user's text from being read as LaTeX.

/// The commands for α to ω, in the order of Unicode. Omicron has none, so a small circle stands in.
const GREEK: [&str; 25] = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "varepsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "circ",
    "pi",
    "rho",
    "varsigma",
    "sigma",
    "tau",
    "upsilon",
    "varphi",
    "chi",
    "psi",
    "omega",
];

/// The characters beyond ASCII that pdflatex sets without a further package.
const KNOWN_TO_LATEX: &str = concat!(
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ",
    "ĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž",
    "‘’“”–—…",
);

/// Text that stays text under pdflatex's default fonts. A character that they lack shows as its code point.
pub fn escaped(text: &str) -> String {
    text.chars().map(escaped_character).collect()
}

fn escaped_character(character: char) -> String {
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${character}$"),
        '"' => r#"\texttt{"}"#.into(),
        // These would join the next character in a ligature.
        '-' | '`' | '\'' | '!' | '?' => format!("{character}{{}}"),
        'ℓ' => r"$\ell$".into(),
        '·' => r"$\cdot$".into(),
        '−' => "$-$".into(),
        '≥' => r"$\geq$".into(),
        '≤' => r"$\leq$".into(),
        '≈' => r"$\approx$".into(),
        '×' => r"$\times$".into(),
        '÷' => r"$\div$".into(),
        '√' => r"$\surd$".into(),
        '′' => "$'$".into(),
        '²' => "$^2$".into(),
        'Δ' => r"$\Delta$".into(),
        'Σ' => r"$\Sigma$".into(),
        // This is the micro sign, which Unicode keeps apart from the Greek letter.
        '\u{b5}' => r"$\mu$".into(),
        'α'..='ω' => format!(r"$\{}$", GREEK[character as usize - 'α' as usize]),
        ' '..='~' => character.into(),
        _ if KNOWN_TO_LATEX.contains(character) => character.into(),
        _ => format!("[U+{:04X}]", u32::from(character)),
    }
}
