// Cutting a buffer at a position.

/// Cuts at the value that holds element `index`, and leaves `index` relative to that value.
/// If the buffer ends sooner, its weight is taken off `index`.
#[unbounded]
#[contract(cuts)]
pub fn split(buffer: &Buffer, index: &mut usize) -> Fallible<Option<(Buffer, Slot<B, M>, Buffer)>> {
    let (front, rows, back) = open(Side::Front, share(buffer));
    if let Some((left, hit, right)) = split_row(&front, index)? {
        return Ok(Some((RowOr::new(Either::Row(left)), hit, close(Side::Front, right, rows, back)?)));
    }
    if let Some((before, row, after)) = split_rows(&rows, index)? {
        reached::<M>("buffer: a cut in the deque");
        let Some((left, hit, right)) = split_row(&row, index)? else { return Ok(None) };
        return Ok(Some((close(Side::Back, left, before, front)?, hit, close(Side::Front, right, after, back)?)));
    }
    let Some((left, hit, right)) = split_row(&back, index)? else { return Ok(None) };
    reached::<M>("buffer: a cut in the back");
    Ok(Some((close(Side::Back, left, rows, front)?, hit, RowOr::new(Either::Row(right)))))
}
