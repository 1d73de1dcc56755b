//! A frontier whose objectives each have a scale of their own: a scatter plot for two, else parallel coordinates.

use leptos::prelude::*;

pub const HEIGHT: f64 = 210.0;
const ACROSS: [f64; 2] = [44.0, 316.0];
const UP: [f64; 2] = [172.0, 20.0];
/// More lines than this are drawn thin and pale, so that their density shows.
const MOST_BOLD: usize = 60;
const MOST_NAMED_AXES: usize = 7;

/// The least and the most of each objective.
#[derive(Clone, PartialEq)]
pub struct Scales(Vec<[f64; 2]>);

impl Scales {
    pub fn of(vectors: &[Vec<f64>]) -> Self {
        let range = |objective: usize| {
            let values = vectors.iter().map(|vector| vector[objective]);
            values.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| [least.min(value), most.max(value)])
        };
        Self((0..vectors.first().map_or(0, Vec::len)).map(range).collect())
    }

    fn axis(&self, objective: usize) -> f64 {
        between(ACROSS, [0.0, self.0.len() as f64 - 1.0], objective as f64)
    }

    /// One place in a scatter plot, and otherwise one on each axis.
    fn places(&self, vector: &[f64]) -> Vec<[f64; 2]> {
        if let [across, up] = self.0[..] {
            return vec![[between(ACROSS, across, vector[0]), between(UP, up, vector[1])]];
        }
        self.0
            .iter()
            .zip(vector)
            .enumerate()
            .map(|(place, (&range, &value))| [self.axis(place), between(UP, range, value)])
            .collect()
    }

    pub fn nearest(&self, vectors: &[Vec<f64>], [x, y]: [f64; 2]) -> Option<usize> {
        let distance = |vector: &[f64]| {
            let places = self.places(vector);
            match places.windows(2).find(|ends| (ends[0][0]..=ends[1][0]).contains(&x)) {
                Some(ends) => (between([ends[0][1], ends[1][1]], [ends[0][0], ends[1][0]], x) - y).abs(),
                None => {
                    places.iter().map(|place| (place[0] - x).powi(2) + (place[1] - y).powi(2)).fold(f64::MAX, f64::min)
                }
            }
        };
        (0..vectors.len()).min_by_key(|&point| (100.0 * distance(&vectors[point])) as u64)
    }

    fn path(&self, vectors: &[Vec<f64>], command: char) -> String {
        let corner =
            |(place, [x, y]): (usize, [f64; 2])| format!("{}{x} {y}h0", if place == 0 { 'M' } else { command });
        vectors.iter().flat_map(|vector| self.places(vector).into_iter().enumerate().map(corner)).collect()
    }

    pub fn drawing(&self, vectors: &[Vec<f64>], picked: usize) -> impl IntoView + use<> {
        let ([left, right], [bottom, top]) = (ACROSS, UP);
        let (mut axes, mut words) = (String::new(), Vec::new());
        if let [across, up] = self.0[..] {
            axes = format!("M{} {top}V{}H{right}", left - 8.0, bottom + 8.0);
            words.extend([0, 1].map(|end| (ACROSS[end], bottom + 22.0, across[end].to_string())));
            words.extend([0, 1].map(|end| (left - 26.0, UP[end] + 4.0, up[end].to_string())));
            words.extend([(180.0, bottom + 22.0, "aim 1".into()), (left - 26.0, 100.0, "aim 2".into())]);
        } else {
            for (objective, [least, most]) in self.0.iter().enumerate() {
                let (x, name) = (self.axis(objective), if self.0.len() > MOST_NAMED_AXES { "" } else { "aim " });
                axes += &format!("M{x} {top}V{bottom}");
                words.extend([(x, top - 9.0, most.to_string()), (x, bottom + 17.0, least.to_string())]);
                words.push((x, bottom + 32.0, format!("{name}{}", objective + 1)));
            }
        }
        let word = |(x, y, words): (f64, f64, String)| view! { <text x=x y=y text-anchor="middle">{words}</text> };
        let (own, is_crowded) = (vectors.get(picked..=picked).unwrap_or_default(), vectors.len() > MOST_BOLD);
        view! {
            <path class="axes" d=axes />
            {words.into_iter().map(word).collect_view()}
            <path class="plans" class:crowded=is_crowded d=self.path(vectors, 'L') />
            <path class="plans dots" class:crowded=is_crowded d=self.path(vectors, 'M') />
            <path class="line" d=self.path(own, 'L') />
            <path class="picked-places" d=self.path(own, 'M') />
        }
    }
}

/// Where a value of a range lies between two ends, to a tenth of a pixel.
fn between([from, to]: [f64; 2], [least, most]: [f64; 2], value: f64) -> f64 {
    let share = if least < most { (value - least) / (most - least) } else { 0.5 };
    ((from + (to - from) * share) * 10.0).round() / 10.0
}
