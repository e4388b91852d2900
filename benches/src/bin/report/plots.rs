//! The plots: small panels of time by length, both on logarithmic scales.

use std::ops::Range;

use benches::history::Operation;
use benches::page::{self, grouped};
use plotters::coord::Shift;
use plotters::prelude::*;

use crate::Outcome;
use crate::experiment::{Cost, Curve};
use crate::timings::Timings;

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [(&str, RGBColor); 5] = [
    ("Cadeque", RGBColor(0, 114, 178)),
    ("chunk = 1", RGBColor(86, 180, 233)),
    ("imbl Rc", RGBColor(213, 94, 0)),
    ("fingertrees", RGBColor(0, 158, 115)),
    ("VecDeque", RGBColor(120, 120, 120)),
];

fn stroke(peer: &str, colour: RGBColor) -> ShapeStyle {
    colour.stroke_width(if peer == "Cadeque" { 3 } else { 2 })
}

/// `points` gives a peer's times by the binary logarithm of the length.
fn panel(
    area: &DrawingArea<SVGBackend, Shift>,
    title: &str,
    (bits, times): (f64, Range<f64>),
    points: impl Fn(&str) -> Vec<(f64, f64)>,
) -> Outcome {
    let mut chart = ChartBuilder::on(area)
        .caption(title, ("sans-serif", 19))
        .margin(10)
        .margin_right(22)
        .x_label_area_size(24)
        .y_label_area_size(68)
        .build_cartesian_2d(0.0..bits, times.log_scale())?;
    (chart.configure_mesh())
        .max_light_lines(0)
        .x_labels(5)
        .y_labels(7)
        .label_style(("sans-serif", 14))
        .x_label_formatter(&|bits| format!("2^{bits}"))
        .y_label_formatter(&|&time| if time < 1.0 { time.to_string() } else { grouped(time.round() as usize) })
        .draw()?;
    for (peer, colour) in COLOURS.into_iter().rev() {
        chart.draw_series(LineSeries::new(points(peer), stroke(peer, colour)))?;
    }
    Ok(())
}

/// Draws a title and a legend, and leaves the rest to `draw`.
fn sheet(file: &str, title: &str, draw: impl Fn(&[DrawingArea<SVGBackend, Shift>]) -> Outcome) -> Outcome {
    let path = page::in_repository(file);
    let root = SVGBackend::new(&path, (960, 600)).into_drawing_area();
    root.fill(&WHITE)?;
    let (head, body) = root.split_vertically(64);
    head.draw(&Text::new(title, (20, 12), ("sans-serif", 20)))?;
    for (left, (peer, colour)) in (20..).step_by(150).zip(COLOURS) {
        head.draw(&PathElement::new([(left, 48), (left + 28, 48)], stroke(peer, colour)))?;
        head.draw(&Text::new(peer, (left + 36, 42), ("sans-serif", 17)))?;
    }
    draw(&body.split_evenly((2, 3)))?;
    Ok(root.present()?)
}

pub fn experiment(file: &str, curves: &[Curve], statistic: &str, time: impl Fn(Cost) -> f64) -> Outcome {
    let title = format!("Nanoseconds by length: the {statistic} of 50 shared versions with random histories");
    sheet(file, &title, |areas| {
        areas.iter().zip(Operation::ALL).try_for_each(|(area, operation)| {
            panel(area, operation.name(), (40.0, 1.0..1e6), |peer| {
                let costs = curves.iter().filter(|curve| curve.peer == peer).flat_map(|curve| &curve.costs);
                costs.zip(0..).skip(1).map(|(bin, bits)| (f64::from(bits), time(bin[operation as usize]))).collect()
            })
        })
    })
}

pub fn by_length(file: &str, timings: &Timings) -> Outcome {
    let works = ["push_back", "push_front", "steady_queue", "pop_back", "pop_front", "iterate"];
    sheet(file, "Nanoseconds per element by length, unshared u64", |areas| {
        areas.iter().zip(works).try_for_each(|(area, work)| {
            panel(area, work, (24.0, 0.1..1000.0), |peer| {
                timings
                    .of(work, "u64")
                    .filter_map(|(case, row)| Some(((case.len as f64).log2(), row.time(peer)?)))
                    .collect()
            })
        })
    })
}
