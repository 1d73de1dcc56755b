//! A sheet as a TikZ picture, which needs no package but TikZ and compiles with every LaTeX engine.

use std::collections::BTreeMap;

use super::{printable, short};
use crate::layout::Point;
use crate::scene::{BASELINE_DROP, Colour, DASHES, Lettering, Shapes, Sheet, Stroke};

/// A picture is shrunk to the text area of LaTeX's `article`, in points.
const PAGE: (f32, f32) = (340.0, 480.0);
const MOST_POINTS_IN_A_PIXEL: f32 = 0.75;
/// Texts are set at this size and then scaled, as not every font comes in every size.
const FONT_POINTS: f32 = 10.0;
/// Longer paths slow TeX down, and more of them fill its memory.
const SHAPES_IN_A_PATH: usize = 40;
/// pdfLaTeX knows these, but its default font encoding lacks them.
const ONLY_IN_T1: &str = "«»‹›‚„ÐðÞþĐđŊŋĄąĘęĮįŲųǪǫ˛";

const OPENING: &str = r"% Drawn by Tightknit. Put \usepackage{tikz} in the preamble, and \input this file.
";
/// pdfLaTeX stops at a character that it does not know, so there it gets the character's number instead.
const SIGN_MACRO: &str = r"\def\tightknitsign#1#2#3{\ifdefined\Umathchar#1\else
  \ifcsname u8:\detokenize{#1}\endcsname{#3#1}\else{\tiny[U+#2]}\fi\fi}
";

pub fn write(sheet: &Sheet) -> String {
    let unit = (PAGE.0 / sheet.size.width).min(PAGE.1 / sheet.size.height).min(MOST_POINTS_IN_A_PIXEL);
    let mut writer = Writer { corner: sheet.corner, unit: (unit * 1e3).floor() / 1e3, colours: BTreeMap::new() };
    let body: String = sheet.scene.iter().map(|shapes| writer.batch(shapes)).collect();
    let (unit, width, height) = (writer.unit, sheet.size.width, sheet.size.height);
    let mut tikz = format!(
        "{OPENING}\\begin{{tikzpicture}}[x={unit}pt, y=-{unit}pt, line join=round, \
         every node/.style={{inner sep=0.5pt,\n  \
         font=\\normalfont\\sffamily\\fontsize{{{FONT_POINTS}}}{{{FONT_POINTS}}}\\selectfont}}]\n"
    );
    if body.contains(r"\tightknitsign") {
        tikz += SIGN_MACRO;
    }
    tikz.extend(writer.colours.iter().map(|(name, rgb)| format!("\\definecolor{{{name}}}{{HTML}}{{{rgb:06X}}}\n")));
    tikz + &format!("\\useasboundingbox (0,0) rectangle ({width},{height});\n{body}\\end{{tikzpicture}}%\n")
}

struct Writer {
    corner: Point,
    /// Points for each pixel.
    unit: f32,
    /// The colours that have been used.
    colours: BTreeMap<String, u32>,
}

impl Writer {
    fn batch(&mut self, shapes: &Shapes) -> String {
        match shapes {
            Shapes::Polygons { corners, colour } => {
                // Polygons of one path would cancel out where they overlap.
                paths(&self.paint("fill", *colour), 1, corners.iter().map(|corners| self.line(corners) + "--cycle"))
            }
            Shapes::Lines { ends, stroke } => {
                paths(&self.pen(*stroke), SHAPES_IN_A_PATH, ends.iter().map(|ends| self.line(ends)))
            }
            Shapes::Discs { centres, radius, fill, outline } => {
                let pen = outline.map(|stroke| format!(", {}", self.pen(stroke))).unwrap_or_default();
                // An outlined disc must cover the outlines beneath it.
                let together = if outline.is_some() { 1 } else { SHAPES_IN_A_PATH };
                let (options, radius) = (self.paint("fill", *fill) + &pen, self.points(*radius));
                paths(&options, together, centres.iter().map(|&at| format!("{} circle ({radius})", self.place(at))))
            }
            Shapes::Texts { texts, size, colour, lettering } => {
                let (setting, weight) = match lettering {
                    Lettering::Inside => ("anchor=base".into(), r"\bfseries "),
                    Lettering::Beside => {
                        let paper = self.paint("fill", Colour::Paper);
                        (format!("anchor=base, {paper}, fill opacity=0.75, text opacity=1, rounded corners=0.5pt"), "")
                    }
                    Lettering::Legend => ("anchor=base west".into(), ""),
                };
                let (ink, scale) = (self.paint("text", *colour), short(size * self.unit / FONT_POINTS));
                let node = |(at, text): &(Point, String)| {
                    let place = self.place(Point { x: at.x, y: at.y + size * BASELINE_DROP });
                    format!("  \\node at {place} {{{weight}{}}};\n", escaped(text))
                };
                let nodes: String = texts.iter().map(node).collect();
                format!("\\begin{{scope}}[nodes={{{setting}, {ink}, scale={scale}}}]\n{nodes}\\end{{scope}}\n")
            }
        }
    }

    fn place(&self, point: Point) -> String {
        format!("({},{})", short(point.x - self.corner.x), short(point.y - self.corner.y))
    }

    fn line(&self, points: &[Point]) -> String {
        points.iter().map(|&point| self.place(point)).collect::<Vec<_>>().join("--")
    }

    fn points(&self, pixels: f32) -> String {
        format!("{}pt", short(pixels * self.unit))
    }

    fn paint(&mut self, key: &str, colour: Colour) -> String {
        let (name, paint) = (format!("tightknit-{}", colour.name()), colour.on_paper());
        let opacity = if paint.opacity < 1.0 { format!(", {key} opacity={}", paint.opacity) } else { String::new() };
        self.colours.insert(name.clone(), paint.rgb);
        format!("{key}={name}{opacity}")
    }

    fn pen(&mut self, stroke: Stroke) -> String {
        let [dash, gap] = DASHES.map(|pixels| self.points(pixels.into()));
        let dashes = if stroke.dashed { format!(", dash pattern=on {dash} off {gap}") } else { String::new() };
        format!("{}, line width={}{dashes}", self.paint("draw", stroke.colour), self.points(stroke.width))
    }
}

fn paths(options: &str, together: usize, shapes: impl Iterator<Item = String>) -> String {
    let shapes: Vec<String> = shapes.collect();
    shapes.chunks(together).map(|piece| format!("\\path[{options}] {};\n", piece.join("\n  "))).collect()
}

pub(super) fn escaped(text: &str) -> String {
    let escape = |sign: char| match sign {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ' => format!("\\{sign}"),
        '\\' => r"\textbackslash{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        '`' => r"\textasciigrave{}".into(),
        '"' => r"{\ttfamily\char34}".into(),
        '→' => r"$\rightarrow$".into(),
        '↓' => r"$\downarrow$".into(),
        // Doubled, these would turn into dashes and quotation marks.
        '-' | '\'' | ',' => format!("{sign}\\kern0pt{{}}"),
        _ if sign.is_ascii() => sign.into(),
        _ => {
            let encoding = if ONLY_IN_T1.contains(sign) { r"\fontencoding{T1}\selectfont" } else { "" };
            format!("\\tightknitsign{{{sign}}}{{{:04X}}}{{{encoding}}}", u32::from(sign))
        }
    };
    printable(text).map(escape).collect()
}
