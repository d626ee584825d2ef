//! What the main theorems rest on, as a drawing.
//!
//! Each main theorem is a box. The lemmas that they need are merged if they are of one chapter and
//! rest on the same main theorems, so no path of arrows joins two main theorems that the proofs do
//! not join.

use std::collections::{BTreeMap, BTreeSet};

use maud::{Markup, html};

use super::prose::grouped;
use super::{Book, Id, Kind};
use crate::cli::output::abridged;
use crate::places::paths::is_in_library;

const COLUMNS: usize = 3;
const WIDTH: usize = 190;
const HEIGHT: usize = 46;
const GUTTER: usize = 28;
const COLUMN_PITCH: usize = WIDTH + GUTTER;
const GAP: usize = 34;
const ROW_PITCH: usize = HEIGHT + GAP;
/// How far from the middle of a gutter each lane is, and from that of a box a slanting arrow.
const LANES: [isize; 3] = [0, -7, 7];
const LEAN: isize = 55;
/// The straight end of an arrow.
const TIP: usize = 8;

struct Node {
    title: &'static str,
    address: String,
    /// Whether it is one main theorem.
    is_main: bool,
    items: Vec<Id>,
    /// The main theorems that they are, or rest on.
    grounds: BTreeSet<Id>,
    /// Earlier nodes.
    uses: BTreeSet<usize>,
}

/// A column, and a row from the bottom.
type Cell = (usize, usize);

impl Book {
    pub(super) fn picture(&self) -> Markup {
        let nodes = self.nodes();
        let cells = cells(&nodes);
        let rows = cells.iter().map(|cell| cell.1 + 1).max().unwrap_or(0);
        let (first, last) = (
            cells.iter().map(|cell| cell.0).min().unwrap_or(0),
            cells.iter().map(|cell| cell.0).max().unwrap_or(0),
        );
        let corner = |n: usize| {
            (GUTTER + (cells[n].0 - first) * COLUMN_PITCH, 1 + (rows - 1 - cells[n].1) * ROW_PITCH)
        };
        let (width, height) = (
            GUTTER + (last - first + 1) * COLUMN_PITCH,
            2 + rows.saturating_sub(1) * ROW_PITCH + HEIGHT,
        );
        let mut router = Router::default();
        let arrows = nodes
            .iter()
            .enumerate()
            .flat_map(|(n, node)| node.uses.iter().map(move |&used| (n, used)));
        let edges = Vec::from_iter(arrows.map(|(n, used)| router.path(corner(n), corner(used))));
        html! {
            svg .picture viewBox={ "0 0 " (width) " " (height) } width=(width)
                aria-label="What the main theorems rest on"
            {
                marker #arrowhead viewBox="0 0 8 8" refX="8" refY="4" orient="auto"
                    markerWidth="6" markerHeight="6"
                {
                    path d="M0 0L8 4L0 8z" {}
                }
                @for edge in edges { path .edge d=(edge) marker-end="url(#arrowhead)" {} }
                @for (n, node) in nodes.iter().enumerate() {
                    @let (x, y) = corner(n);
                    a href=(node.address) .main[node.is_main] {
                        rect x=(x) y=(y) width=(WIDTH) height=(HEIGHT) rx="6" {}
                        text x=(x + WIDTH / 2) y=(y + 20) { (abridged(node.title, 24)) }
                        text .size x=(x + WIDTH / 2) y=(y + 37) { (self.size(node)) }
                    }
                }
            }
        }
    }

    fn size(&self, node: &Node) -> String {
        match (&self.items[node.items[0]].outcome, node.items.len()) {
            (Ok(Some(steps)), _) if node.is_main => format!("{} steps", grouped(steps.all)),
            (_, 1) => "1 lemma".to_owned(),
            (_, count) => format!("{count} lemmas"),
        }
    }

    /// The boxes, each after those that it uses.
    fn nodes(&self) -> Vec<Node> {
        let is_theorem = |&id: &Id| self.items[id].kind == Kind::Theorem;
        let (mut needed, mut pending) = (BTreeSet::new(), self.main.clone());
        while let Some(id) = pending.pop() {
            if needed.insert(id) {
                pending.extend(self.items[id].uses.iter().copied().filter(is_theorem));
            }
        }

        // A theorem's id is greater than the ids of those that it uses.
        let (mut nodes, mut node_of) = (Vec::<Node>::new(), BTreeMap::<Id, usize>::new());
        for id in needed {
            let (item, is_main) = (&self.items[id], self.main.contains(&id));
            let used = item.uses.iter().filter_map(|used| node_of.get(used));
            let grounds =
                used.flat_map(|&n| nodes[n].grounds.clone()).chain(is_main.then_some(id)).collect();
            let module = &self.modules[item.module];
            let (title, address) = if is_main {
                (item.name, self.address(id))
            } else {
                (module.chapter, module.file.clone())
            };
            let alike = nodes
                .iter()
                .position(|node| !node.is_main && node.title == title && node.grounds == grounds);
            if alike.is_none() {
                nodes.push(Node {
                    title,
                    address,
                    is_main,
                    items: Vec::new(),
                    grounds,
                    uses: BTreeSet::new(),
                });
            }
            let n = alike.unwrap_or(nodes.len() - 1);
            nodes[n].items.push(id);
            node_of.insert(id, n);
        }
        nodes.sort_by_cached_key(|node| {
            let first = &self.items[node.items[0]];
            let chapter =
                self.modules.iter().position(|it| it.chapter == self.modules[first.module].chapter);
            (node.grounds.len(), !node.is_main, !is_in_library(first.path, first.name), chapter)
        });
        self.connect(&mut nodes);
        nodes
    }

    /// Gives each node the earlier ones that it uses, less those that it reaches through others.
    fn connect(&self, nodes: &mut [Node]) {
        let mut below: Vec<BTreeSet<usize>> = Vec::new();
        for n in 0..nodes.len() {
            let used =
                BTreeSet::from_iter(nodes[n].items.iter().flat_map(|&id| &self.items[id].uses));
            let direct = BTreeSet::from_iter(
                (0..n).filter(|&m| nodes[m].items.iter().any(|id| used.contains(id))),
            );
            let indirect = BTreeSet::from_iter(direct.iter().flat_map(|&m| &below[m]).copied());
            nodes[n].uses = &direct - &indirect;
            below.push(&direct | &indirect);
        }
    }
}

/// Each node goes in the lowest row that has room above what it uses, as near to those as it can.
fn cells(nodes: &[Node]) -> Vec<Cell> {
    let mut cells: Vec<Cell> = Vec::new();
    for node in nodes {
        let used = Vec::from_iter(node.uses.iter().map(|&n| cells[n]));
        let lowest = used.iter().map(|cell| cell.1 + 1).max().unwrap_or(0);
        let distance = |cell: &Cell| {
            (
                used.iter().map(|below| below.0.abs_diff(cell.0)).sum::<usize>(),
                cell.0.abs_diff(COLUMNS / 2),
            )
        };
        let best = |row| {
            (0..COLUMNS)
                .map(|column| (column, row))
                .filter(|cell| !cells.contains(cell))
                .min_by_key(distance)
        };
        cells.push((lowest..).find_map(best).unwrap_or_default());
    }
    cells
}

/// Draws arrows. One that skips a row runs between the columns, in a lane of its own.
#[derive(Default)]
struct Router {
    /// The middle of the gutter that each such arrow is in, and its top and bottom.
    runs: Vec<(usize, usize, usize)>,
}

impl Router {
    /// From the bottom of one box to the top of another, given their corners.
    fn path(&mut self, (from_x, from_y): (usize, usize), (to_x, to_y): (usize, usize)) -> String {
        let (start_y, top, bottom) = (from_y + HEIGHT, from_y + ROW_PITCH, to_y - GAP);
        let skips_a_row = top < to_y;
        if !skips_a_row {
            let (start, end) = (foot(from_x, to_x + WIDTH / 2), foot(to_x, from_x + WIDTH / 2));
            return format!("M{start} {start_y}{}V{to_y}", bend(start, end, bottom, GAP - TIP));
        }
        let gutter = if from_x > to_x { to_x + WIDTH + GUTTER / 2 } else { to_x - GUTTER / 2 };
        let lane = self.lane(gutter, top, bottom);
        let (start, end) = (foot(from_x, lane), foot(to_x, lane));
        let (into_lane, out_of_lane) =
            (bend(start, lane, start_y, GAP), bend(lane, end, bottom, GAP - TIP));
        format!("M{start} {start_y}{into_lane}V{bottom}{out_of_lane}V{to_y}")
    }

    /// Where an arrow runs down a gutter, so as to be beside those that are there already.
    fn lane(&mut self, gutter: usize, top: usize, bottom: usize) -> usize {
        let is_beside =
            |run: &&(usize, usize, usize)| run.0 == gutter && run.1 < bottom && top < run.2;
        let neighbours = self.runs.iter().filter(is_beside).count();
        self.runs.push((gutter, top, bottom));
        gutter.saturating_add_signed(LANES[neighbours % LANES.len()])
    }
}

/// Where an arrow meets the box whose left side is at `x`. It leans to where the rest of the arrow
/// is.
fn foot(x: usize, rest: usize) -> usize {
    let middle = x + WIDTH / 2;
    middle.saturating_add_signed(LEAN * rest.cmp(&middle) as isize)
}

/// A curve that leaves `from` downwards at the height `y`, and reaches `to` after dropping so far.
fn bend(from: usize, to: usize, y: usize, drop: usize) -> String {
    format!("C{from} {0} {to} {0} {to} {1}", y + drop / 2, y + drop)
}
