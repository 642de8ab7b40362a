"""Flat integer arrays. We store `i32` and compute in `i64`; larger numbers stay Python ints."""

from librt.vecs import vec
from mypy_extensions import i32, i64, u8


def filled(size: i64, value: i64) -> vec[i32]:
    """`size` copies of `value`."""
    return vec[i32]([i32(value)] * size)


def flags(size: i64) -> vec[u8]:
    """`size` zero bytes."""
    return vec[u8](bytes(size))


def flags_at(size: i64, chosen: list[int]) -> vec[u8]:
    """`size` flags, of which the `chosen` ones are set."""
    flag = flags(size)
    for i in chosen:
        flag[i] = 1
    return flag


def identity(size: i64) -> vec[i32]:
    """The numbers 0 to `size` - 1."""
    result = filled(size, 0)
    for i in range(size):
        result[i] = i32(i)
    return result


def positions(order: vec[i32], n: i64) -> vec[i32]:
    """Where each of `n` vertices stands in `order`, or -1."""
    position = filled(n, -1)
    for i in range(len(order)):
        position[i64(order[i])] = i32(i)
    return position


def to_list(values: vec[i32]) -> list[int]:
    """The same numbers, ready for a witness."""
    return memoryview(values).tolist()


def flagged(flag: vec[u8]) -> list[int]:
    """The positions whose flag is set."""
    return [i for i in range(len(flag)) if flag[i]]
