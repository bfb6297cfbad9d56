import { button, byId, element, prose } from "../dom.js";
import { EMPTY_PROJECT, type Project } from "../project/project.js";
import { TOUR } from "../project/tour.js";

export class TourPanel {
  private index = 0;
  private readonly steps = TOUR.map(({ title }, index) =>
    Object.assign(
      button(String(index + 1), () => this.goTo(index)),
      { title, ariaLabel: `Step ${index + 1}: ${title}` },
    ),
  );

  constructor(private readonly open: (project: Project, title: string) => void) {
    byId("tour-steps").append(...this.steps);
    byId("tour-back").onclick = (): void => this.goTo(this.index - 1);
    byId("tour-next").onclick = (): void => this.goTo(this.index + 1);
  }

  resume(): void {
    this.goTo(this.index);
  }

  private goTo(index: number): void {
    this.index = index;
    const { title, paragraphs, exercise, source, args = "", stdin = "" } = TOUR[index];
    byId("tour-progress").textContent = `${index + 1} of ${TOUR.length}`;
    byId("tour-text").replaceChildren(
      element("h3", {}, title),
      ...paragraphs.map((text) => element("p", {}, ...prose(text))),
      element("p", { className: "exercise" }, element("b", {}, "Try it"), ...prose(exercise)),
    );
    for (const step of this.steps) step.ariaCurrent = step === this.steps[index] ? "step" : null;
    const focused = document.activeElement;
    byId<HTMLButtonElement>("tour-back").disabled = index === 0;
    byId<HTMLButtonElement>("tour-next").disabled = index === TOUR.length - 1;
    if (focused?.matches(":disabled")) this.steps[index].focus();
    this.open({ ...EMPTY_PROJECT, source, args, stdin }, `Tour: ${title}`);
  }
}
