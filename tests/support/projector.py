"""A lesson in Voilà at 1280 × 720, turned as a teacher would turn it."""

from contextlib import contextmanager

import browser

_FAULTS = """() => {
    const slide = document.elementFromPoint(640, 360).closest('.jp-Cell'), faults = [], boxes = [];
    const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT), range = document.createRange();
    const check = (what, element, box, size) => {
        if (!box.width || !element.checkVisibility({visibilityProperty: true})) return;
        if (size < 18) faults.push(`${size} px: ${what}`);
        if (box.top < 0 || box.left < 0 || box.bottom > 720.5 || box.right > 1280.5)
            faults.push(`off the screen: ${what}`);
        const part = element.closest('.uk-band, .uk-panel, .uk-stage')?.getBoundingClientRect();
        if (part && (box.bottom > part.bottom + 4 || box.right > part.right + 4)) faults.push(`spills over: ${what}`);
        if (element.scrollWidth > element.clientWidth + 1 && element.matches('button, .widget-readout'))
            faults.push(`cut short: ${what}`);
    };
    while (walker.nextNode()) {
        const node = walker.currentNode, parent = node.parentElement;
        range.selectNodeContents(node);
        const size = parseFloat(getComputedStyle(parent).fontSize);
        if (node.data.trim()) check(node.data.slice(0, 30), parent, range.getBoundingClientRect(), size);
    }
    for (const box of slide.querySelectorAll('input[type=text], textarea'))
        check('a box', box, box.getBoundingClientRect(), parseFloat(getComputedStyle(box).fontSize));
    // A figure is drawn at 200 dpi, and its smallest type is 9.5 pt.
    for (const image of slide.querySelectorAll('img'))
        check('the picture', image, image.getBoundingClientRect(), 9.5 / 72 * 200 * image.width / image.naturalWidth);
    return faults;
}"""
_SENTENCE = (
    "document.elementFromPoint(640, 360).closest('.jp-Cell').querySelector('.uk-panel [role=status]')?.textContent"
)


class Projector:
    def __init__(self, page):
        self.page = page
        self.slides = page.locator("#rendered_cells .jp-Cell:visible").all()

    def faults(self):
        """On the slide that is showing."""
        self.page.wait_for_function("[...document.images].every(image => image.complete)")
        return self.page.evaluate(_FAULTS)

    def sentence(self):
        """What the explorer on the screen says that it is showing."""
        return self.page.evaluate(_SENTENCE)

    def wait_for_sentence(self, sentence):
        """A control moves at once, and a long simulation answers later."""
        self.page.wait_for_function(f"sentence => {_SENTENCE} === sentence", arg=sentence)

    def next(self):
        self.page.keyboard.press("PageDown")

    def press(self, slide, button):
        before = slide.inner_text()
        button.click()
        self.page.wait_for_function("([slide, text]) => slide.innerText !== text", arg=[slide.element_handle(), before])
        self.page.wait_for_timeout(120)  # for the rest of that frame

    def states(self):
        """Yields a name for each thing that the lesson can show, while it is on the screen."""
        for number, slide in enumerate(self.slides, 1):
            assert abs(slide.bounding_box()["y"]) < 1
            yield f"{number}"
            presets = slide.locator(".uk-presets button")
            for button in slide.get_by_role("button", name="Reveal", exact=True).all():
                self.press(slide, button)
                yield f"{number}-revealed"
            for place, button in enumerate(presets.all()):
                self.press(slide, button)
                yield f"{number}-preset-{place}"
            self.next()


@contextmanager
def projected(scratch, lesson, widgets):
    """`widgets` is how many live slides to wait for. Any request beyond the server fails the test."""
    with browser.presented(scratch, lesson) as address, browser.blank_page() as page:
        strays = []
        page.route(
            lambda url: not url.startswith(address), lambda route: (strays.append(route.request.url), route.abort())
        )
        page.goto(address)
        page.wait_for_function("count => document.querySelectorAll('.uk-slide').length === count", arg=widgets)
        page.wait_for_timeout(500)
        yield Projector(page)
        assert strays == []
