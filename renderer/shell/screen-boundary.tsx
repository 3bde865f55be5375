import { Component, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { ProblemBox, Screen } from '../components/index.ts';

/** A fault in one screen must not take the status and the way to undo with it. */
export class ScreenBoundary extends Component<{ title: string; children: ReactNode }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <Screen title={this.props.title}>
        <ProblemBox problem={t.window.shell.crashed} />
      </Screen>
    );
  }
}
