//! The colours of a figure on paper. They are those of the page's light theme.

use super::Colour;
use crate::answer::Role;

pub(super) const SERIES: [u32; 6] = [0xe69f00, 0x009e73, 0xcc79a7, 0x6a4fc9, 0x8a6d3b, 0xd55e00];
pub const PART_COLOURS: usize = 8;
/// Each in its three tints.
const PARTS: [[u32; 3]; PART_COLOURS] = [
    [0x0072b2, 0x8cc4ea, 0xdcedf9],
    [0xc25400, 0xf8b27a, 0xfde8d7],
    [0x008561, 0x86d6b4, 0xdbf3e8],
    [0xb0438c, 0xeda9d3, 0xfae5f2],
    [0x8a7400, 0xeedb63, 0xfaf4d0],
    [0x6a4fc9, 0xbfb0f2, 0xece7fb],
    [0x00808f, 0x7fe0ea, 0xd9f6f9],
    [0x6b5445, 0xc9b8aa, 0xefeae6],
];
const SHADES: [u32; 4] = [0xfdf1c7, 0xfadf8e, 0xf3c552, 0xe3a21a];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub rgb: u32,
    pub opacity: f32,
}

impl Colour {
    pub fn on_paper(self) -> Paint {
        let (rgb, opacity) = match self {
            Self::Paper => (0xffffff, 1.0),
            Self::Ink => (0x1c212b, 1.0),
            Self::Edge => (0x8590a2, 1.0),
            Self::QuietEdge => (0x6e7a8e, 0.42),
            Self::Outline => (0x586377, 1.0),
            Self::Dot => (0x9aa3b2, 1.0),
            Self::Faint => (0xd9dde3, 1.0),
            Self::Half(Role::Deleted) => (0xf2a566, 1.0),
            Self::Half(_) => (0x74b7de, 1.0),
            Self::Strong(Role::Deleted) => (0xd55e00, 1.0),
            // Stronger than on the screen, as thin dashes fade in print.
            Self::Soft(Role::Deleted) => (0xd55e00, 0.42),
            Self::Pale(Role::Deleted) => (0xfdf0e6, 1.0),
            Self::Strong(Role::Member) => (0x0072b2, 1.0),
            Self::Soft(Role::Member) => (0x9cc7e0, 1.0),
            Self::Pale(Role::Member) => (0xe0edf4, 1.0),
            Self::Strong(Role::Former) => (0xa1447c, 1.0),
            Self::Soft(Role::Former) => (0xdfb4cd, 1.0),
            Self::Pale(Role::Former) => (0xf6eaf0, 1.0),
            Self::Strong(Role::Added) => (0x008561, 1.0),
            Self::Pale(Role::Added) => (0xe0f4ee, 1.0),
            // Of the other roles only a path has a colour of its own.
            Self::Strong(_) | Self::Soft(_) | Self::Pale(_) => (0xe69f00, 1.0),
            Self::Series(index) => (SERIES[usize::from(index)], 1.0),
            Self::Shade(grade) => (SHADES[usize::from(grade - 1)], 1.0),
            Self::Part(index, tint) => (PARTS[usize::from(index)][tint as usize], 1.0),
        };
        Paint { rgb, opacity }
    }
}
