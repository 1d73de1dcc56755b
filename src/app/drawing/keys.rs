//! Sends each key to its command, unless it is meant for a field or a dialog.

use gloo::events::{EventListener, EventListenerOptions};
use leptos::prelude::*;
use tightknit::document::Selection;
use tightknit::layout::Point;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::{Editor, Tool};
use crate::canvas::ZOOM_STEP;

/// Pixels for one press of an arrow.
const PAN_STEP: f32 = 60.0;
const NUDGE_STEP: f32 = 8.0;
const LONG_NUDGE_STEP: f32 = 40.0;
const TYPING: &str = "textarea, dialog, dialog *, input:not([type=range], [type=checkbox], [type=radio], [type=file])";

fn focus_matches(selector: &str) -> bool {
    document().active_element().is_some_and(|focus| focus.matches(selector) == Ok(true))
}

/// Whether the focus is on the picture, on one of its buttons, or nowhere.
pub fn is_at_picture() -> bool {
    focus_matches("body, .stage *") && !is_typing() && !focus_matches("select, .menu-items *, .preview *")
}

/// Whether the focus is in a field or a dialog.
pub fn is_typing() -> bool {
    focus_matches(TYPING)
}

pub fn listen(kind: &'static str, hear: impl FnMut(&Event) + 'static) {
    EventListener::new_with_options(&window(), kind, EventListenerOptions::enable_prevent_default(), hear).forget();
}

impl Editor {
    pub(super) fn listen_to_keys(self) {
        // Nudges with no other key or press between them are one step.
        let is_nudging = StoredValue::new(false);
        listen("pointerdown", move |_| is_nudging.set_value(false));
        listen("keydown", move |event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
            let key = event.key().to_ascii_lowercase();
            let was_nudging = is_nudging.get_value();
            is_nudging.set_value(false);
            if event.default_prevented() || event.alt_key() || is_typing() {
                return;
            }
            let is_taken = if self.stroke.read_untracked().is_some() {
                if key == "escape" {
                    self.abandon();
                }
                matches!(&*key, "escape" | " ")
            } else if event.ctrl_key() || event.meta_key() {
                self.command_key(&key, event.shift_key())
            } else if let Some(direction) = arrow(&key).filter(|_| is_at_picture()) {
                is_nudging.set_value(self.arrow_key(direction, event.shift_key(), was_nudging));
                true
            } else {
                (!focus_matches("select") && self.page_key(&key))
                    || (is_at_picture() && self.picture_key(&key, event.shift_key()))
            };
            if is_taken {
                event.prevent_default();
            }
        });
        for kind in ["keyup", "blur"] {
            listen(kind, move |event| {
                if event.dyn_ref::<KeyboardEvent>().is_none_or(|event| event.key() == " ") {
                    self.is_panning.set(false);
                }
            });
        }
    }

    fn command_key(self, key: &str, shift: bool) -> bool {
        match key {
            "z" if !shift => self.undo(),
            "z" | "y" => self.redo(),
            "a" if is_at_picture() => self.select_all(),
            "d" if is_at_picture() && !self.selection().is_empty() => {
                if !self.refuses_edit() {
                    self.duplicate();
                }
            }
            _ => return false,
        }
        true
    }

    /// True if it moved the selection, and not the camera.
    fn arrow_key(self, direction: Point, shift: bool, joins: bool) -> bool {
        let nudges = !self.selection().is_empty();
        if nudges {
            self.nudge(direction * if shift { LONG_NUDGE_STEP } else { NUDGE_STEP }, joins);
        } else {
            self.viewport.carry(direction * PAN_STEP, Point::default(), 1.0);
        }
        nudges
    }

    fn page_key(self, key: &str) -> bool {
        match key {
            "v" | "1" => self.choose(Tool::Move),
            "d" | "2" => self.choose(Tool::Draw),
            "e" | "3" => self.choose(Tool::Erase),
            "?" => self.shows_shortcuts.set(true),
            "escape" if self.tool.get_untracked() == Tool::Pick => self.choose(Tool::Move),
            "escape" if self.state.prober.knocked.read_untracked().is_some() => self.state.prober.knocked.set(None),
            "f2" if self.refuses_edit() => {}
            "f2" => self.begin_renaming(),
            _ => return false,
        }
        true
    }

    fn picture_key(self, key: &str, shift: bool) -> bool {
        let is_on_control = focus_matches("button, summary, input, a");
        match key {
            "+" | "=" => self.viewport.zoom(ZOOM_STEP),
            "-" => self.viewport.zoom(1.0 / ZOOM_STEP),
            "0" => self.viewport.fit(),
            "." | "," | ">" | "<" => self.step_vertex(matches!(key, "." | ">"), matches!(key, ">" | "<")),
            "b" if untrack(|| self.state.paints()) => self.step_brush(!shift),
            "l" => self.step_edge(),
            "n" | "j" | "delete" | "backspace" if self.refuses_edit() => {}
            "n" => self.add_beside(shift),
            "j" => self.join_selected(),
            "delete" | "backspace" => self.erase_selected(),
            "p" => self.state.toggle_anchor(),
            "enter" if !is_on_control && let Some(kind) = untrack(|| self.paired()) => {
                self.choose_pairs(kind, &self.selection())
            }
            "enter" if !is_on_control && self.tool.get_untracked() == Tool::Pick => {
                self.pick(self.selection().vertices)
            }
            "enter" if !is_on_control && self.tool.get_untracked() == Tool::Choose => {
                self.play(self.selection().vertices)
            }
            "enter" if !is_on_control => self.begin_renaming(),
            " " if !is_on_control => self.is_panning.set(true),
            "escape" => {
                self.abandon();
                self.state.select(Selection::default());
                // Escape also closes whatever else is open.
                return false;
            }
            _ => return false,
        }
        true
    }

    pub(super) fn erase_selected(self) {
        self.focus();
        self.erase(&self.selection());
    }
}

fn arrow(key: &str) -> Option<Point> {
    let (x, y) = match key {
        "arrowleft" => (-1.0, 0.0),
        "arrowright" => (1.0, 0.0),
        "arrowup" => (0.0, -1.0),
        "arrowdown" => (0.0, 1.0),
        _ => return None,
    };
    Some(Point { x, y })
}
