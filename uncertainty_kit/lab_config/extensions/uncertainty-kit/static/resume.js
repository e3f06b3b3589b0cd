// A kernel cannot run a cell or open a notebook, so JupyterLab does that here. This file needs no build.
// Only the home page's own two lines ever run unasked. Any other code waits for a click.
(() => {
  const HOME_CODE = "from uncertainty_kit.workspace import home\n\nhome()";
  const PRESSES = new URL("presses.js", document.currentScript.src);
  const WIDGET = "application/vnd.jupyter.widget-view+json";
  const RESUME = "uncertainty-kit:resume";
  // Over a saved widget whose kernel has gone, JupyterLab writes "Error displaying widget: model not found".
  const DEAD = ".jp-OutputArea-output.jupyter-widgets:not(:has(*))";
  // A cell that this script is about to run must not ask the learner to run it.
  const WAITING = "uk-waiting";
  const OPENING = "uk-opening"; // on a notebook whose cells may not exist yet
  const PENDING = `.${WAITING} .jp-OutputArea:not(:has(.uk-live:not(.jupyter-widgets-disconnected)))`;
  const RULES = `${DEAD} { font-size: 0; visibility: hidden; }
    ${DEAD}::after { visibility: visible; font-size: var(--jp-ui-font-size1); font-style: italic;
      content: "This part is not running. To bring it back, choose Run > Run All Cells. Your answers to questions are kept."; }
    .${OPENING} ${DEAD}::after { visibility: hidden; }
    ${PENDING} > * { display: none; }
    ${PENDING}::before { display: block; padding: 8px 0 8px 72px; font-size: var(--jp-ui-font-size1); font-style: italic;
      color: var(--jp-ui-font-color1); content: "Python is working. Please wait, and this part will appear by itself."; }`;

  const source = (cell) => cell.model.sharedModel.source;
  const isCode = (cell) => cell.model.type === "code";
  const hasWidget = (cell) => isCode(cell) && cell.model.outputs.toJSON().some((output) => output.data?.[WIDGET]);
  const isForm = (panel) => /^(exercises\/|course\/your-own-budget)/.test(panel.context.path);
  const placeOf = (panel, heading) =>
    heading ? panel.content.widgets.findIndex((cell) => source(cell).includes(`## ${heading}`)) : -1;
  const run = (cell, panel) => cell.constructor.execute(cell, panel.sessionContext).catch(console.warn);

  // Whether the kernel is newer than the page, so that the widgets are dead and the names are unknown.
  async function needsRunning(panel) {
    await panel.sessionContext.ready;
    const reply = await panel.sessionContext.session?.kernel?.requestExecute({ code: "", silent: true }).done;
    const count = reply?.content.execution_count;
    return count === 0 || panel.content.widgets.some((cell) => cell.model.executionCount > count);
  }

  function activate(app) {
    const resuming = new WeakSet();
    const reverting = new WeakMap();
    const drawnAt = new WeakMap();
    const changedAt = (path) =>
      app.serviceManager.contents.get(path, { content: false }).then((file) => file.last_modified, () => "");
    let offer;

    function withdrawOffer() {
      if (offer) app.commands.execute("apputils:dismiss-notification", { id: offer });
      offer = undefined;
    }

    // An update may have replaced a notebook that was open. To save that tab would put the old one back.
    async function catchUp({ context }) {
      await context.ready;
      const onDisk = new Date(await changedAt(context.path));
      if (onDisk > new Date(context.contentsModel.last_modified) && !context.model.dirty) {
        if (!reverting.has(context)) reverting.set(context, context.revert().finally(() => reverting.delete(context)));
      }
      await reverting.get(context);
    }

    async function goTo(panel, index, align) {
      if (index < 0) return;
      panel.content.activeCellIndex = index;
      await panel.content.scrollToItem(index, align);
    }

    // Run as far as the learner had got, and go to the question or the heading, or else to the last cell that was run.
    async function resume(panel, question, heading) {
      if (resuming.has(panel)) return;
      resuming.add(panel);
      withdrawOffer();
      const cells = [...panel.content.widgets];
      const waiting = cells.filter((cell) => hasWidget(cell) || (isForm(panel) && cell.model.outputs?.length));
      try {
        waiting.forEach((cell) => cell.addClass(WAITING));
        const asks = question ? cells.findIndex((cell) => source(cell).includes(`practice.ask("${question}")`)) : -1;
        const lastRun = cells.findLastIndex((cell) => isCode(cell) && cell.model.executionCount);
        const place = asks < 0 ? [placeOf(panel, heading), "start"] : [asks, "center"];
        // A form needs every cell. No cell is skipped, since one that was saved while it ran has lost its count.
        const through = isForm(panel) ? cells.length : Math.max(asks, lastRun);
        await goTo(panel, ...place);
        // After an update, the kernel is the same but no cell has been run.
        if (!(await needsRunning(panel)) && lastRun >= 0) return;
        // One at a time, so that a cell with an error does not stop the rest.
        for (const [index, cell] of cells.entries()) {
          if (isCode(cell) && index <= through) await run(cell, panel);
          cell.removeClass(WAITING);
        }
        await new Promise((done) => setTimeout(done, 500)); // the widgets take their room
        await goTo(panel, ...(place[0] < 0 ? [lastRun, "center"] : place));
      } finally {
        waiting.forEach((cell) => cell.removeClass(WAITING));
        resuming.delete(panel);
      }
    }

    async function drawHome(panel, cell) {
      const progress = await changedAt("progress.json");
      if (drawnAt.get(panel) === progress && hasWidget(cell) && !(await needsRunning(panel))) return;
      drawnAt.set(panel, progress);
      await panel.sessionContext.ready;
      await run(cell, panel);
      panel.context.model.dirty = false; // there is nothing here to save
      await panel.content.scrollToItem(0, "start"); // the learner may have left by a link at the bottom
    }

    async function comeToFront() {
      withdrawOffer();
      const panel = app.shell.currentWidget;
      if (!panel?.sessionContext || !/^(course|exercises)\//.test(panel.context?.path)) return;
      await catchUp(panel);
      const home = panel.content.widgets.find((cell) => isCode(cell) && source(cell).trim() === HOME_CODE);
      if (home) {
        home.addClass(WAITING);
        return drawHome(panel, home).finally(() => home.removeClass(WAITING));
      }
      if (!panel.content.widgets.some(hasWidget) || !(await needsRunning(panel))) return;
      if (resuming.has(panel) || panel !== app.shell.currentWidget || offer) return;
      offer = await app.commands.execute("apputils:notify", {
        message: "Welcome back. Run your cells again, to bring back your answers and sliders.",
        type: "info",
        options: { autoClose: false, actions: [{ label: "Continue", commandId: RESUME }] },
      });
      // A learner who starts again from the top needs no offer.
      panel.sessionContext.session.kernel.anyMessage.connect(function onRun(kernel, { msg }) {
        if (msg.header.msg_type !== "execute_input" || msg.content.execution_count < 3) return;
        kernel.anyMessage.disconnect(onRun);
        withdrawOffer();
      });
    }

    async function follow(event) {
      const link = event.target.closest?.(".uk-home a[data-notebook]");
      if (!link) return;
      event.preventDefault();
      event.stopPropagation();
      const { notebook, heading, question, resumes } = link.dataset;
      const panel = await app.commands.execute("docmanager:open", { path: notebook });
      panel.addClass(OPENING);
      await Promise.all([catchUp(panel), panel.revealed]).finally(() => panel.removeClass(OPENING));
      if (resumes !== undefined || isForm(panel)) return resume(panel, question, heading);
      await goTo(panel, placeOf(panel, heading), "start");
    }

    // JupyterLab takes a letter as a command, such as "x" to cut the cell, unless it is typed into a text box.
    function keepLetters(event) {
      const isLetter = event.key?.length === 1 && !(event.ctrlKey || event.metaKey || event.altKey);
      if (event.target.matches?.(".uk-live :is(select, button, input, a)")) {
        event.target.toggleAttribute("data-lm-suppress-shortcuts", isLetter);
      }
    }

    document.head.append(Object.assign(document.createElement("style"), { textContent: RULES }));
    document.head.append(Object.assign(document.createElement("script"), { src: PRESSES }));
    app.commands.addCommand(RESUME, { execute: () => resume(app.shell.currentWidget) });
    document.addEventListener("click", follow, true);
    window.addEventListener("keydown", keepLetters, true);
    app.restored.then(() => {
      app.shell.currentChanged.connect(comeToFront);
      comeToFront();
    });
  }

  // What JupyterLab expects of a prebuilt extension.
  const extension = { __esModule: true, default: { id: RESUME, autoStart: true, activate } };
  (window._JUPYTERLAB ??= {})["uncertainty-kit"] = { init() {}, get: async () => () => extension };
})();
