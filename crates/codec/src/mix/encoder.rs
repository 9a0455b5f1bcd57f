//! Cuts a stream into blocks, and tries the ways to code each.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::align::find_tiles;
use super::block::{Instructions, Method, Setup, Watcher};
use super::coder::Coder;
use super::layout::{MAX_PICTURES, MAX_SPANS, loose_ranges};
use super::patch::{Stripe, find_stripes, replace_all};
use super::picture::{Area, Picture, Span};
use super::shadow::{Anchors, Base};
use super::{Settings, t};
use crate::encode::{Block, Encoded};
use crate::{BlockKind, Codec};

/// Blocks that are encoded at once, whatever the number of cores, to bound the memory.
const MOST_AT_ONCE: usize = 4;
/// Blocks are cut at multiples of this.
const GRAIN: usize = 1024;
/// In a block that is stored in fewer bytes, the layout may cost more than it saves.
const NEARLY_EMPTY: usize = 4096;
const VALID: &str = "an encoder's own layout is valid";

/// What is to be encoded.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    pub stream: &'a [u8],
    /// Where its frames and memories are. Areas that overlap or do not fit are left out.
    pub areas: &'a [Area],
    /// A base, and how much further on its frames start than the stream's.
    pub base: Option<(Base<'a>, i64)>,
}

/// Encodes `input`, telling `progress` the share that is done. The number of threads has no effect.
pub fn encode(
    input: Input,
    settings: Settings,
    instructions: Instructions,
    progress: &(dyn Fn(f64) + Sync),
) -> Encoded {
    let settings = Settings {
        based: input.base.is_some(),
        ..settings
    };
    let setup = Setup {
        settings,
        base: input.base.map(|(base, _)| base),
        instructions,
    };
    let anchors = input
        .base
        .map(|(base, shift)| (Anchors::new(base.stream), shift));
    let done = AtomicUsize::new(0);
    let advance = |bytes: usize| {
        let done = done.fetch_add(bytes, Ordering::Relaxed) + bytes;
        progress((done as f64 / input.stream.len().max(1) as f64).min(1.0));
    };
    let encode = |range: &Range<usize>| {
        let anchors = anchors
            .as_ref()
            .map(|(anchors, shift)| (anchors, shift + range.start as i64));
        encode_block(
            setup,
            &input.stream[range.clone()],
            clip(input.areas, range),
            anchors,
            &advance,
        )
    };
    let blocks = in_waves(&cut(input.stream, settings), encode);
    let encoded = Encoded {
        codec: Codec::Mix(settings),
        blocks,
    };
    // The first block of an update names the base, so it stays coded.
    if settings.based {
        encoded
    } else {
        encoded.or_plain(input.stream)
    }
}

fn in_waves<T: Send>(ranges: &[Range<usize>], work: impl Fn(&Range<usize>) -> T + Sync) -> Vec<T> {
    let wave = |ranges: &[Range<usize>]| ranges.par_iter().map(&work).collect::<Vec<_>>();
    ranges.chunks(MOST_AT_ONCE).flat_map(wave).collect()
}

fn encode_block(
    setup: Setup,
    data: &[u8],
    areas: Vec<Area>,
    anchors: Option<(&Anchors, i64)>,
    advance: &dyn Fn(usize),
) -> Block {
    let pieces = anchors.map_or(Vec::new(), |(anchors, home)| anchors.pieces(data, home));
    let encode = |method: Method, watcher: Watcher| {
        setup.encode(data, &pieces, &method, watcher).expect(VALID)
    };
    let pictures = pictures(&areas, data);
    let cells: usize = pictures
        .iter()
        .map(|picture| picture.columns().len() * picture.area.rows())
        .sum();
    let (mut visited, mut reported) = (0usize, 0);
    let mut stored = encode(Method::Pictures(pictures), &mut |_, _, _| {
        visited += 1;
        if visited.is_multiple_of(1 << 14) {
            let bytes = (visited * (data.len() / cells.max(1)).clamp(1, 2)).min(data.len());
            advance(bytes - std::mem::replace(&mut reported, bytes));
        }
    });

    let mut rivals = Vec::new();
    if stored.len() < NEARLY_EMPTY && cells > 0 {
        let regular = areas
            .iter()
            .filter(|area| !area.geometry.memory)
            .cloned()
            .map(Picture::regular);
        rivals.extend([
            Method::Pictures(regular.collect()),
            Method::Pictures(Vec::new()),
        ]);
    }
    if anchors.is_some() {
        let shadow = setup
            .code_shadow(&mut Coder::encoder(), &pieces, data.len())
            .expect(VALID);
        let patches = [16, 64, 1 << 24].map(|group| find_stripes(data, &shadow, &areas, group));
        let promising = |stripes: &Vec<Stripe>| {
            stripes.iter().map(Stripe::bits).sum::<usize>() / 8 < stored.len()
        };
        rivals.extend(
            patches
                .into_iter()
                .chain([replace_all(data.len())])
                .filter(promising)
                .map(Method::Patch),
        );
    }
    for rival in rivals {
        stored = std::cmp::min_by_key(stored, encode(rival, &mut |_, _, _| {}), Vec::len);
    }
    advance(data.len() - reported);
    Block {
        kind: BlockKind::Coded,
        output_len: data.len(),
        stored,
    }
}

/// An area of zeros is cheaper among the loose bytes.
fn pictures(areas: &[Area], data: &[u8]) -> Vec<Picture> {
    let used = |area: &&Area| {
        let mut bytes = area
            .spans
            .iter()
            .flat_map(|span| &data[span.bytes(area.geometry.row_bits)]);
        bytes.any(|&byte| byte != 0)
    };
    areas
        .iter()
        .filter(used)
        .map(|area| find_tiles(area.clone(), data))
        .collect()
}

/// Blocks of about equal work. Each learns from nothing, so there are more only as the work grows.
fn cut(stream: &[u8], settings: Settings) -> Vec<Range<usize>> {
    let work = |grain: &[u8]| {
        1 + grain
            .windows(2)
            .filter(|pair| pair[0] != pair[1] && pair[0] != 0)
            .count()
    };
    let works: Vec<usize> = stream.chunks(GRAIN).map(work).collect();
    let total: usize = works.iter().sum();
    let count = match total >> 10 {
        light if light < t(34, 400) as usize => 1,
        heavy => 2 * heavy.div_ceil(3000),
    };
    let longest = 1 << settings.block_bits;
    let share = total.div_ceil(count.max(stream.len().div_ceil(longest)));
    let (mut ranges, mut start, mut sum) = (Vec::new(), 0, 0);
    for (index, work) in works.iter().enumerate() {
        let end = (index + 1) * GRAIN;
        sum += work;
        if end < stream.len() && (sum >= share || end - start == longest) {
            ranges.push(start..end);
            (start, sum) = (end, 0);
        }
    }
    ranges.push(start..stream.len());
    ranges
}

/// The whole rows of `areas` that are within `range`, as seen from its start.
fn clip(areas: &[Area], range: &Range<usize>) -> Vec<Area> {
    let (mut kept, mut room) = (Vec::<Picture>::new(), MAX_SPANS);
    for area in areas.iter().filter(|area| area.geometry.is_valid()) {
        let row_bits = area.geometry.row_bits;
        // So many rows are whole bytes.
        let group = 8 >> row_bits.trailing_zeros().min(3);
        let group_len = group * row_bits / 8;
        let clip_span = |span: &Span| {
            let first = range.start.saturating_sub(span.start).div_ceil(group_len);
            let end = (range.end.checked_sub(span.start)? / group_len).min(span.rows / group);
            (first < end).then(|| Span {
                start: span.start + first * group_len - range.start,
                rows: (end - first) * group,
                ..*span
            })
        };
        let mut spans: Vec<Span> = area.spans.iter().filter_map(clip_span).take(room).collect();
        spans.sort_by_key(|span| span.start);
        if !spans.is_empty() && kept.len() < MAX_PICTURES {
            room -= spans.len();
            kept.push(Picture {
                area: Area {
                    geometry: area.geometry,
                    spans,
                },
                ..Picture::default()
            });
            if loose_ranges(&kept, range.len()).is_err() {
                kept.pop();
            }
        }
    }
    kept.into_iter().map(|picture| picture.area).collect()
}

/// What each byte of `stream` costs, in 256ths of a bit, with a cell's cost shared among its bits.
pub fn costs(stream: &[u8], areas: &[Area]) -> Vec<u16> {
    let settings = Settings::within(usize::MAX, stream.len(), false);
    let setup = Setup {
        settings,
        base: None,
        instructions: Instructions::Fastest,
    };
    let block_costs = |range: &Range<usize>| {
        let data = &stream[range.clone()];
        let pictures = pictures(&clip(areas, range), data);
        let loose: Vec<u32> = loose_ranges(&pictures, data.len())
            .expect(VALID)
            .into_iter()
            .flatten()
            .map(|at| at as u32)
            .collect();
        let homes: Vec<_> = pictures.iter().map(Picture::homes).collect();
        let (mut costs, mut before) = (vec![0u16; data.len()], 0);
        let watcher = &mut |picture: Option<usize>, cell: usize, coder: &Coder| {
            let cost = coder.spent().saturating_sub(before);
            before += cost;
            let mut charge = |at: usize, cost: u64| {
                costs[at] = costs[at].saturating_add(cost.min(0xFFFF) as u16)
            };
            match picture {
                Some(picture) if cost > 0 => {
                    let bits = homes[picture].bits(cell);
                    let count = bits.len() as u64;
                    (0..)
                        .zip(bits)
                        .for_each(|(lane, bit)| charge(bit / 8, (cost + lane) / count));
                }
                Some(_) => {}
                None => charge(loose[cell.min(loose.len() - 1)] as usize, cost),
            }
        };
        setup
            .encode(data, &[], &Method::Pictures(pictures), watcher)
            .expect(VALID);
        costs
    };
    in_waves(&cut(stream, settings), block_costs).concat()
}
