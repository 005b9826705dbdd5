//! Ken Perlin's improved noise, in single precision as Luau computes it.

use super::vector::dot;
use crate::engine::{floor, truncate};

/// The permutation that Perlin published, on which every value depends.
#[rustfmt::skip]
const PERMUTATION: [u8; 256] = [
    151, 160, 137, 91, 90, 15, 131, 13, 201, 95, 96, 53, 194, 233, 7, 225, 140, 36, 103, 30, 69,
    142, 8, 99, 37, 240, 21, 10, 23, 190, 6, 148, 247, 120, 234, 75, 0, 26, 197, 62, 94, 252, 219,
    203, 117, 35, 11, 32, 57, 177, 33, 88, 237, 149, 56, 87, 174, 20, 125, 136, 171, 168, 68, 175,
    74, 165, 71, 134, 139, 48, 27, 166, 77, 146, 158, 231, 83, 111, 229, 122, 60, 211, 133, 230,
    220, 105, 92, 41, 55, 46, 245, 40, 244, 102, 143, 54, 65, 25, 63, 161, 1, 216, 80, 73, 209, 76,
    132, 187, 208, 89, 18, 169, 200, 196, 135, 130, 116, 188, 159, 86, 164, 100, 109, 198, 173, 186,
    3, 64, 52, 217, 226, 250, 124, 123, 5, 202, 38, 147, 118, 126, 255, 82, 85, 212, 207, 206, 59,
    227, 47, 16, 58, 17, 182, 189, 28, 42, 223, 183, 170, 213, 119, 248, 152, 2, 44, 154, 163, 70,
    221, 153, 101, 155, 167, 43, 172, 9, 129, 22, 39, 253, 19, 98, 108, 110, 79, 113, 224, 232, 178,
    185, 112, 104, 218, 246, 97, 228, 251, 34, 242, 193, 238, 210, 144, 12, 191, 179, 162, 241, 81,
    51, 145, 235, 249, 14, 239, 107, 49, 192, 214, 31, 181, 199, 106, 157, 184, 84, 204, 176, 115,
    121, 50, 45, 127, 4, 150, 254, 138, 236, 205, 93, 222, 114, 67, 29, 24, 72, 243, 141, 128, 195,
    78, 66, 215, 61, 156, 180,
];

/// Towards the middles of a cube's twelve edges, with four of them twice.
#[rustfmt::skip]
const GRADIENTS: [[f32; 3]; 16] = [
    [1., 1., 0.], [-1., 1., 0.], [1., -1., 0.], [-1., -1., 0.],
    [1., 0., 1.], [-1., 0., 1.], [1., 0., -1.], [-1., 0., -1.],
    [0., 1., 1.], [0., -1., 1.], [0., 1., -1.], [0., -1., -1.],
    [1., 1., 0.], [0., -1., 1.], [-1., 1., 0.], [0., -1., -1.],
];

/// The cell that a coordinate is in, how far into it, and that distance eased.
#[inline(always)]
fn locate(coordinate: f64) -> (u8, f32, f32) {
    let cell = floor((coordinate as f32).into());
    let t = coordinate as f32 - cell as f32;
    (truncate(cell) as u8, t, t * t * t * (t * (t * 6.0 - 15.0) + 10.0))
}

pub(super) fn perlin(x: f64, y: f64, z: f64) -> f64 {
    let ((i, x, u), (j, y, v), (k, z, w)) = (locate(x), locate(y), locate(z));
    let shuffle = |hash: u8, cell: u8, step: u8| {
        PERMUTATION[usize::from(hash.wrapping_add(cell).wrapping_add(step))]
    };
    let mut slopes = [0.0; 8];
    for (corner, slope) in (0u8..).zip(&mut slopes) {
        let (dx, dy, dz) = (corner & 1, corner >> 1 & 1, corner >> 2);
        let hash = shuffle(shuffle(shuffle(0, i, dx), j, dy), k, dz);
        let offset = [x - f32::from(dx), y - f32::from(dy), z - f32::from(dz)];
        *slope = dot(GRADIENTS[usize::from(hash % 16)], offset);
    }
    let blend = |t: f32, a: f32, b: f32| a + t * (b - a);
    let edge = |first: usize| blend(u, slopes[first], slopes[first + 1]);
    blend(w, blend(v, edge(0), edge(2)), blend(v, edge(4), edge(6))).into()
}
