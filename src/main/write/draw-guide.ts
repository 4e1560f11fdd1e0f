import type { DrawingPlan, GuideFramePlan, StackPlan, TextPlan } from '../../core/canvas/plan'
import { adopt } from '../document/drafts'
import { solidPaints } from '../document/paints'
import { writeEntry } from '../document/stored-data'
import { drawPath } from './draw-path'
import type { Fonts } from './fonts'
import { offerRelaunch } from './relaunch'
import type { Writing } from './writing'

function setText(text: TextNode, plan: TextPlan, fonts: Fonts): void {
  // The font comes first: text can be neither moved nor changed until its own font is one that has loaded.
  text.fontName = fonts[plan.face]
  text.fontSize = plan.size
  text.lineHeight = { unit: 'PIXELS', value: plan.lineHeight }
  text.fills = solidPaints(plan.color)
  if (plan.align !== undefined) text.textAlignHorizontal = plan.align
  if (plan.width !== undefined) text.resize(plan.width, plan.lineHeight)
  text.textAutoResize = plan.width === undefined ? 'WIDTH_AND_HEIGHT' : 'HEIGHT'
  text.characters = plan.text
  if (plan.name !== undefined) text.name = plan.name
}

/** Set before it is moved in, since each change within an auto-layout frame can lay the whole guide out again. */
function drawText(parent: FrameNode, plan: TextPlan, fonts: Fonts): TextNode {
  return adopt(parent, figma.createText(), (text) => setText(text, plan, fonts))
}

async function drawDrawing(frame: FrameNode, plan: DrawingPlan, fonts: Fonts, writing: Writing): Promise<void> {
  frame.resize(plan.width, plan.height)
  frame.fills = []
  for (const path of plan.paths) {
    const vector = drawPath(frame, path.name, path, path.fill !== undefined)
    vector.fills = solidPaints(path.fill)
    vector.strokes = solidPaints(path.stroke?.color)
    if (path.stroke !== undefined) vector.strokeWeight = path.stroke.weight
    await writing.advance(1)
  }
  for (const label of plan.labels) {
    const text = drawText(frame, label, fonts)
    text.x = label.x
    text.y = label.y
    await writing.advance(1)
  }
}

function setAutoLayout(
  frame: FrameNode,
  { direction, gap, padding = 0, width, fill, radius, centered }: StackPlan,
): void {
  frame.fills = solidPaints(fill)
  frame.layoutMode = direction
  frame.itemSpacing = gap
  if (padding > 0) frame.paddingLeft = frame.paddingRight = frame.paddingTop = frame.paddingBottom = padding
  if (radius !== undefined) frame.cornerRadius = radius
  if (centered) frame.counterAxisAlignItems = 'CENTER'
  // Any height will do, as it hugs. Reading the present one would lay the whole guide out again, for every block.
  if (width !== undefined) frame.resize(width, 1)
  const across = width === undefined ? 'AUTO' : 'FIXED'
  frame.primaryAxisSizingMode = direction === 'HORIZONTAL' ? across : 'AUTO'
  frame.counterAxisSizingMode = direction === 'HORIZONTAL' ? 'AUTO' : across
}

async function drawStack(frame: FrameNode, plan: StackPlan, fonts: Fonts, writing: Writing): Promise<void> {
  setAutoLayout(frame, plan)
  for (const child of plan.children) {
    if (child.kind === 'text') drawText(frame, child, fonts)
    else {
      const inner = adopt(frame, figma.createFrame())
      inner.name = child.name
      inner.clipsContent = false
      await (child.kind === 'stack'
        ? drawStack(inner, child, fonts, writing)
        : drawDrawing(inner, child, fonts, writing))
    }
    await writing.advance(1)
  }
}

/** A hidden guide frame. Its parts are marked, so that an update can leave alone what the user adds beside them. */
export async function drawGuide(plan: GuideFramePlan, fonts: Fonts, writing: Writing): Promise<FrameNode> {
  const guide = writing.createFrame(plan.name)
  await drawStack(guide, JSON.parse(plan.layout) as StackPlan, fonts, writing)
  for (const part of guide.children) writeEntry(part, 'part', '1')
  offerRelaunch(guide)
  return guide
}
