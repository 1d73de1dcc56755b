//! Marks on a graph, by what they mean. The scene decides how each looks.

use serde::{Deserialize, Serialize};

use super::Piece;
use crate::graph::{Pair, VertexId};
use crate::number::Number;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    pub role: Role,
    /// For the legend: "a largest 2-club left".
    pub label: String,
    /// As the role's [`Form`] says.
    pub vertices: Vec<VertexId>,
    /// None, or one for each of its pieces: the amounts behind a shade or a size, the prices of candidates, or parts.
    pub values: Vec<Number>,
    /// None, or one for each of its pieces: what is written on that edge, or beside that vertex.
    pub notes: Vec<String>,
    /// Whether it only illustrates the answer, and so makes room for an [`super::Aside`].
    pub gives_way: bool,
}

impl Mark {
    pub fn new(role: Role, label: impl Into<String>, vertices: &[VertexId]) -> Self {
        Self {
            role,
            label: label.into(),
            vertices: vertices.to_vec(),
            values: Vec::new(),
            notes: Vec::new(),
            gives_way: false,
        }
    }

    pub fn of_pairs(role: Role, label: impl Into<String>, pairs: &[Pair]) -> Self {
        let vertices = pairs.iter().flat_map(|&(first, second)| [first, second]).collect();
        Self { vertices, ..Self::new(role, label, &[]) }
    }

    /// Edges take the role's counterpart for pairs.
    pub fn of_pieces(role: Role, label: impl Into<String>, pieces: &[Piece]) -> Self {
        let role = match (role, pieces.first()) {
            (Role::Second | Role::Former, Some(Piece::Edge(_) | Piece::Arc(..))) => Role::SecondPairs,
            (Role::Focus, Some(Piece::Edge(_) | Piece::Arc(..))) => Role::FocusPairs,
            _ => role,
        };
        let vertices = pieces.iter().flat_map(|piece| piece.vertices()).collect();
        let values = pieces.iter().filter_map(|piece| Some(Number::whole(piece.painted()?.0.into()))).collect();
        Self { vertices, values, ..Self::new(role, label, &[]) }
    }

    /// Its pairs if it is made of those, and otherwise its vertices.
    pub fn pieces(&self) -> Vec<Piece> {
        match self.role.form() {
            _ if self.role == Role::Parts => self.memberships().map(|(part, own)| Piece::Painted(part, own)).collect(),
            _ if matches!(self.role, Role::Hit | Role::Shield) => Piece::of_arcs(&self.pairs()),
            Form::Pairs => self.vertices.chunks_exact(2).map(|pair| Piece::between(pair[0], pair[1])).collect(),
            Form::Set | Form::Path => self.vertices.iter().copied().map(Piece::Vertex).collect(),
        }
    }

    /// Its vertices two by two, in their own order.
    pub fn pairs(&self) -> Vec<Pair> {
        self.vertices.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
    }

    /// For [`Role::Parts`]: each part with each of its members.
    pub fn memberships(&self) -> impl Iterator<Item = (u32, VertexId)> {
        self.values.iter().zip(&self.vertices).map(|(part, &vertex)| (part.numerator() as u32, vertex))
    }

    #[must_use]
    pub fn giving_way(self) -> Self {
        Self { gives_way: true, ..self }
    }
}

/// What a mark means, and so how it looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// Crossed out, with its edges faded.
    Deleted,
    /// A group: filled, its inner edges bold, in a shaded hull.
    Member,
    /// The group as it was before an attack: as `Member`, in a second colour.
    Former,
    /// A second group, which may overlap the first: each vertex on a square.
    Second,
    /// The vertices that something is said of, such as the ends of some paths: in a dark ring.
    Focus,
    /// One of several sets, such as the vertices at one distance from the focus: in a ring with this number, from 1,
    /// and its colour.
    Ring(u8),
    /// Vertices that have so many of something: each with this number on a plain badge.
    Count(u8),
    /// Vertices that the question demands: ticked.
    Required,
    /// The only vertices that the question permits: in a dashed ring.
    Allowed,
    /// A path, whose edges stand out.
    Path,
    /// One of several paths, with this number, from 1, and its colour.
    Route(u8),
    /// Edges that lead outside a group: dashed.
    Detour,
    /// Vertices that are too far from each other: joined by a broken arc, which is no edge.
    Far,
    /// Members of a group that have no edge: joined by a thin dashed line.
    Missing,
    /// The members that hold a group together, so that any of the others can go: bold, and the others pale.
    Backbone,
    /// Vertices that a linear program chooses only in part: filled to this percentage, from 1 to 99, in the colour
    /// of a deletion or else of a member.
    Partial { percent: u8, is_deleted: bool },
    /// The vertices that a search still considers. All that have no mark fade.
    Remaining,
    /// Edges that are deleted: dashed, with a cross.
    Cut,
    /// Edges that are built: bold dashes in a colour of their own.
    Added,
    /// Edges that may be built: faint dashes, with their values.
    Candidate,
    /// As `Second`, for edges: each on a band.
    SecondPairs,
    /// As `Focus`, for edges: each on a bright band.
    FocusPairs,
    /// One of several groups that may overlap: in a shaded hull, which leaves its vertices' looks alone.
    Hull,
    /// The higher a vertex's value, the stronger its fill.
    Shade,
    /// The higher a vertex's value, the larger it is.
    Size,
    /// All the parts of a graph. A vertex is listed once for each part that it is in, with that part as its value, and
    /// the parts come in rising order. Of two such marks the first fills the vertices, and the second gives the hulls.
    Parts,
    /// Where a route begins: with an S on a badge.
    Source,
    /// Where it ends: with a T.
    Target,
    /// Arcs that are hit, each listed once for every hit: on a band, with the count on a badge.
    Hit,
    /// Arcs that may be hit: the higher an arc's value, the wider its band.
    Risk,
    /// Where one of several hits may land: a stripe in the colour of this number, from 1, and as wide as its value.
    Stake(u8),
    /// Arcs that are protected: on a band, with a shield.
    Shield,
    /// What the edges measure: only its notes are drawn, where no other mark has one.
    Lengths,
    /// What the vertices hold: only its notes are drawn, each beside its vertex.
    Notes,
    /// Vertices that are protected: with a shield.
    Fortified,
    /// Sites among points in the plane: each in the disc that it reaches.
    Disc,
    /// Edges that pair their ends: on a band in the members' colour.
    Paired,
    /// Something in a program. It has no vertices, and its values say where it is.
    Plotted(Plotted),
}

/// Apart from `Point`, these lie in the plane of one x and one y, and list their corners two by two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Plotted {
    /// All its variables, and then what it costs the leader and the follower.
    Point,
    /// What a search still considers.
    Region,
    /// One side of a disjunction.
    Piece,
    /// Around all the pieces.
    Hull,
    CutOff,
    /// Where the leader would go if it chose y too.
    Wish,
    /// An arrow from there to where the follower goes.
    Reply,
}

impl Plotted {
    pub fn name(self) -> &'static str {
        match self {
            Self::Point => "chosen",
            Self::Region => "region",
            Self::Piece => "piece",
            Self::Hull => "hull",
            Self::CutOff => "cut-off",
            Self::Wish => "wish",
            Self::Reply => "reply",
        }
    }
}

/// How a mark's list of vertices is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Set,
    /// In order along a path.
    Path,
    /// Two by two.
    Pairs,
}

impl Role {
    pub fn form(self) -> Form {
        match self {
            Self::Path | Self::Route(_) => Form::Path,
            Self::Detour | Self::Far | Self::Missing => Form::Pairs,
            Self::Cut | Self::Added | Self::Candidate | Self::SecondPairs | Self::FocusPairs => Form::Pairs,
            Self::Hit | Self::Risk | Self::Stake(_) | Self::Shield | Self::Lengths | Self::Paired => Form::Pairs,
            _ => Form::Set,
        }
    }

    /// Whether it shows data of the whole graph, and so singles nothing out.
    pub fn is_background(self) -> bool {
        matches!(
            self,
            Self::Shade | Self::Size | Self::Candidate | Self::Source | Self::Target | Self::Lengths | Self::Notes
        )
    }

    pub fn number(self) -> Option<u8> {
        match self {
            Self::Ring(number) | Self::Count(number) | Self::Route(number) => Some(number),
            _ => None,
        }
    }
}
