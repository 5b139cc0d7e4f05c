/**
 * Runs in the page. `whenPainted()`, called before an edit, resolves with the ends of two frames:
 * - `result`: no card is running, and the answers on the screen are all new;
 * - `screen`: so are the steps, with none missing above the fold.
 */
export function watchForPaint() {
  const afterFrame = (look) => new Promise((resolve) => requestAnimationFrame(() => {
    const seen = look();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(seen);
    port2.postMessage(null);
  }));
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const isOnScreen = (y) => y < innerHeight - 1;
  const lacksAnswer = (card) => card.querySelector('[data-denominators]') && !card.querySelector('.answer')
    && isOnScreen(card.querySelector('.steps').getBoundingClientRect().top);
  const [ANSWERS, STEPS] = ['.card .answer', '.steps > :first-child'];

  /** Leaves the browser's share alone: in a lifeless copy of the page, a key only changes the digits of the result. */
  window.removeProgram = () => {
    const site = document.getElementById('site');
    site.replaceWith(site.cloneNode(true));
    const numbers = all(':is(.answer, [data-value]) mn').map((number) => number.firstChild).filter(({ data }) => data > 1);
    addEventListener('input', () => numbers.forEach((text) => (text.data = text.data.replace(/\d/g, (digit) => (digit % 9) + 1))));
    window.whenPainted = () => new Promise((resolve) => addEventListener('input', resolve, { once: true }))
      .then(() => afterFrame(() => {}))
      .then(() => ({ result: performance.now() }));
  };

  window.whenPainted = () => {
    const before = [...texts(ANSWERS), ...texts(STEPS)];
    const areNew = (selector) => !texts(selector).some((text) => before.includes(text));
    const look = () => {
      const cards = all('[data-method]');
      const result = cards.length > 1 && !all('[data-state=running]').length && areNew(ANSWERS) && !cards.some(lacksAnswer);
      const screen = result && areNew(STEPS) && !all('.steps[aria-busy]').some((list) => isOnScreen(list.getBoundingClientRect().bottom));
      return { result, screen };
    };
    return new Promise((resolve) => addEventListener('input', async () => {
      const times = {};
      while (!times.screen) {
        const seen = await afterFrame(look);
        for (const name in seen) if (seen[name]) times[name] ??= performance.now();
      }
      resolve(times);
    }, { once: true, capture: true }));
  };
}
