import { useLayoutEffect, useRef, useState } from 'react';

/** Rows beyond each edge, so that fast scrolling shows no gap. */
const SPARE_ROWS = 8;

/**
 * Which of `count` equal rows are in view. Their height is left to CSS, which changes it with the
 * window's width, and is measured from the body that holds them.
 */
export function useVisibleRows(count: number) {
  const scroller = useRef<HTMLDivElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  const [perPage, setPerPage] = useState(1);

  useLayoutEffect(() => {
    const [outer, inner] = [scroller.current, body.current];
    if (!outer || !inner || count === 0) return;
    const measure = () => {
      const rowHeight = inner.offsetHeight / count;
      setFirst(Math.floor(outer.scrollTop / rowHeight));
      setPerPage(Math.max(1, Math.floor((outer.clientHeight - inner.offsetTop) / rowHeight)));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(outer);
    outer.addEventListener('scroll', measure, { passive: true });
    measure();
    return () => {
      observer.disconnect();
      outer.removeEventListener('scroll', measure);
    };
  }, [count]);

  /** Scrolls as little as brings a row clear of the sticky header. */
  function reveal(index: number) {
    const [outer, inner] = [scroller.current, body.current];
    if (!outer || !inner) return;
    const rowHeight = inner.offsetHeight / count;
    const lowest = (index + 1) * rowHeight + inner.offsetTop - outer.clientHeight;
    outer.scrollTop = Math.min(index * rowHeight, Math.max(lowest, outer.scrollTop));
  }

  const start = Math.max(0, Math.min(first, count - perPage) - SPARE_ROWS);
  const end = Math.min(count, first + perPage + 1 + SPARE_ROWS);
  return { scroller, body, start, end, perPage, reveal };
}
